package dev.segbridge.benchmark;

import dev.segbridge.station.shift.Event;
import dev.segbridge.station.shift.SimulatedShift;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs simulated shifts. The first wrong verdict ends the benchmark, and names its seed. */
final class ShiftBenchmark {
  private static final int SEEDS = 64;

  private ShiftBenchmark() {}

  static void run(Figures figures) throws Exception {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("host/target")), "shifts");
    int actions = 0;
    for (boolean hasLid : List.of(false, true)) {
      for (boolean onPage : List.of(false, true)) {
        Map<Event, Integer> counts =
            SimulatedShift.runAll(SEEDS, onPage, hasLid, hasLid ? 200 : 600, folder);
        actions += SimulatedShift.actions(counts);
        figures.note(
            "%s, %s START: %d actions%n  %s",
            onPage ? "page" : "terminal",
            hasLid ? "with" : "without",
            SimulatedShift.actions(counts),
            counts);
      }
    }
    figures.atLeast("with no wrong verdict", actions, 100_000, "actions");
  }
}
