package dev.segbridge.benchmark;

import dev.segbridge.station.shift.Event;
import dev.segbridge.station.shift.SimulatedShift;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Runs simulated shifts, half of them on the terminal and half through the page's routes. */
final class ShiftBenchmark {
  private static final int SEEDS = 64;
  private static final int ACTIONS_A_SHIFT = 800;

  private ShiftBenchmark() {}

  static void run(Figures figures) throws Exception {
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("host/target")), "shifts");
    Map<Event, Integer> total = new EnumMap<>(Event.class);
    int wrong = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      for (boolean onPage : List.of(false, true)) {
        try {
          new SimulatedShift(seed, onPage)
              .run(ACTIONS_A_SHIFT, folder)
              .counts()
              .forEach((event, count) -> total.merge(event, count, Integer::sum));
        } catch (AssertionError failure) {
          figures.note("%s", failure.getMessage());
          wrong++;
        }
      }
    }
    total.forEach((event, count) -> figures.note("  %s: %d", event, count));
    figures.atLeast("actions", SimulatedShift.actions(total), 100_000, "actions");
    figures.atMost("shifts with a wrong verdict", wrong, 0, "shifts");
  }
}
