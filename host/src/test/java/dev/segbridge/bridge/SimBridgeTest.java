package dev.segbridge.bridge;

import dev.segbridge.capture.Capture;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

class SimBridgeTest extends BridgeContract {

  @TempDir Path folder;

  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) {
    Path trace = folder.resolve("trace.vcd");
    ChipModel model =
        chip.model(Settings.DEFAULTS, ModelLog.ofCapture(supply, 10, transaction -> {}));
    return new Fixture(
        line -> {
          // The command's chip model is gone when it ends, so we feed its trace to a new model.
          Run run = Run.cli(line + " --bridge sim:" + faults + " --trace", trace);
          try (Capture capture = Capture.open(trace, OptionalLong.empty())) {
            model.finish(
                capture.play(IntStream.range(0, chip.wires().size()).toArray(), model::levels));
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
          return run;
        },
        model,
        () -> {});
  }
}
