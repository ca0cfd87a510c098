package dev.segbridge.bridge;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Observer;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class SimBridgeTest extends BridgeContract {

  /** The command's chip is gone when it ends, so its trace is played to another. */
  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) throws IOException {
    Path trace = Files.createTempFile("trace", ".vcd");
    ChipModel model =
        chip.model(Settings.DEFAULTS, Observer.ofCapture(supply, 10, transaction -> {}));
    return new Fixture() {
      @Override
      public Run cli(String line) throws IOException {
        Run run = Run.cli(line + " --bridge sim:" + faults + " --trace", trace);
        long time = 0;
        int levels = 0;
        for (String entry : Files.readAllLines(trace)) {
          if (entry.startsWith("#") && !entry.equals("#0")) {
            model.levels(time, levels);
            time = 10 * Long.parseLong(entry.substring(1));
          } else if (entry.matches("[01][a-d]")) {
            int wire = 1 << (entry.charAt(1) - 'a');
            levels = entry.startsWith("1") ? levels | wire : levels & ~wire;
          }
        }
        model.finish(time);
        Files.delete(trace);
        return run;
      }

      @Override
      public ChipModel chip() {
        return model;
      }

      @Override
      public void close() {}
    };
  }
}
