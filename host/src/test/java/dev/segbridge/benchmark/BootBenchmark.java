package dev.segbridge.benchmark;

import dev.segbridge.protocol.Link;
import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.Bootloader;
import dev.segbridge.rig.SteppedBoard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Greets the real bootloaders, in simulated time. */
final class BootBenchmark {
  private BootBenchmark() {}

  static void run(Figures figures) throws Exception {
    for (Bootloader bootloader : List.of(Bootloader.OPTIBOOT, Bootloader.OLD_NANO)) {
      figures.note("%s", bootloader.file());
      for (Path image : List.of(AvrBoard.IMAGE, AvrBoard.SLOW_IMAGE)) {
        try (SteppedBoard board = new SteppedBoard(bootloader, image)) {
          new Link(board).greet(1);
          long first = board.nanoTime();
          new Link(board).greet(2);
          figures.note(
              "  %s: first reply after %.0f ms with a reset, and %.1f ms without",
              image.getFileName(), first / 1e6, (board.nanoTime() - first) / 1e6);
        }
      }
    }
    greet(figures, Bootloader.OPTIBOOT, 100_000);
    // The old bootloader waits in counting loops, which the simulator cannot skip.
    greet(figures, Bootloader.OLD_NANO, 200);
  }

  private static void greet(Figures figures, Bootloader bootloader, int count) throws IOException {
    try (SteppedBoard board = new SteppedBoard(bootloader, AvrBoard.IMAGE)) {
      figures.atMost(
          count + " greetings to " + bootloader.file(),
          board.greetingsChangeFlash(count) ? 1 : 0,
          0,
          "changes of flash");
    }
  }
}
