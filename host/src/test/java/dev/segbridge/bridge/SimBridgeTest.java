package dev.segbridge.bridge;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Observer;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.Run;
import dev.segbridge.text.Names;
import dev.segbridge.text.UserFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class SimBridgeTest extends BridgeContract {

  @TempDir Path folder;

  /** The command's chip is gone when it ends, so its trace is played to another. */
  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) {
    Path trace = folder.resolve("trace.vcd");
    ChipModel model =
        chip.model(Settings.DEFAULTS, Observer.ofCapture(supply, 10, transaction -> {}));
    return new Fixture(
        line -> {
          Run run = Run.cli(line + " --bridge sim:" + faults + " --trace", trace);
          long time = 0;
          int levels = 0;
          for (String entry : Names.split(UserFiles.read(trace), "\n")) {
            if (entry.startsWith("#") && !entry.equals("#0")) {
              model.levels(time, levels);
              time = 10 * Long.parseLong(entry.substring(1));
            } else if (entry.matches("[01][a-d]")) {
              int wire = 1 << (entry.charAt(1) - 'a');
              levels = entry.startsWith("1") ? levels | wire : levels & ~wire;
            }
          }
          model.finish(time);
          return run;
        },
        model,
        () -> {});
  }
}
