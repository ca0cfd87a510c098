package dev.segbridge.station.shift;

import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Script;
import dev.segbridge.station.Rules;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.RecordStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One shift of a {@link ClumsyOperator} at a real station. The seed decides everything. Any 16
 * seeds in a row, from a multiple of 16, pair each script with one to four fixtures.
 */
public record SimulatedShift(int seed, boolean onPage, boolean hasLid) {
  private static final List<String> SCRIPTS =
      List.of(
          "expect ram",
          "expect ram\nshow 888888\nask look",
          "step chip\nexpect ram\nstep glass\nshow 888888\nask look\nstep code\nask code",
          "step chip\nexpect ram\nstep glass\npattern lines\nask look");

  /** How often each event happened, and each stored attempt as "SERIAL VERDICT". */
  record Result(Map<Event, Integer> counts, List<String> stored) {}

  private String script() {
    return SCRIPTS.get(seed / 4 % SCRIPTS.size());
  }

  /** Half of the units are good. The others have a fault that the script can find. */
  List<Unit.Condition> conditions() {
    return List.of(
        Unit.Condition.GOOD,
        Unit.Condition.GOOD,
        Unit.Condition.BAD_CHIP,
        script().contains("ask look") ? Unit.Condition.BAD_GLASS : Unit.Condition.BAD_CHIP);
  }

  boolean hasPattern() {
    return seed % 3 != 0;
  }

  /** Throws an AssertionError that names this shift at the first verdict that is not allowed. */
  Result run(int actions, Path folder) throws IOException, InterruptedException {
    List<PhysicalFixture> fixtures =
        Stream.generate(() -> new PhysicalFixture(hasLid)).limit(1 + seed % 4).toList();
    Path database = Files.createTempDirectory(folder, "shift").resolve("records.db");
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Map<Event, Integer> counts = new EnumMap<>(Event.class);
    Oracle oracle = new Oracle(fixtures);
    try {
      try (RecordStore store = new RecordStore(database);
          UserInterface station =
              onPage
                  ? new PageInterface(setup(fixtures), store, random)
                  : new TerminalInterface(setup(fixtures), store, random)) {
        ClumsyOperator operator =
            new ClumsyOperator(station, fixtures, this, oracle, random, counts);
        while (actions(counts) < actions) {
          operator.act();
        }
        operator.finish();
      }
      return new Result(counts, oracle.checkRecords(database));
    } catch (AssertionError wrong) {
      throw new AssertionError(
          this + ", action " + actions(counts) + ": " + wrong.getMessage(), wrong);
    }
  }

  /**
   * Runs the seeds from 0 at the same time, because a shift with a lid mostly waits for the
   * station's polling. Returns how often each event happened.
   */
  public static Map<Event, Integer> runAll(
      int seeds, boolean onPage, boolean hasLid, int actions, Path folder)
      throws InterruptedException, ExecutionException {
    List<Callable<Result>> shifts = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      SimulatedShift shift = new SimulatedShift(seed, onPage, hasLid);
      shifts.add(() -> shift.run(actions, folder));
    }
    Map<Event, Integer> total = new EnumMap<>(Event.class);
    ExecutorService threads = Executors.newFixedThreadPool(hasLid ? 16 : 2);
    try {
      for (Future<Result> result : shifts.stream().map(threads::submit).toList()) {
        result.get().counts().forEach((event, count) -> total.merge(event, count, Integer::sum));
      }
    } finally {
      threads.shutdownNow();
    }
    return total;
  }

  public static int actions(Map<Event, Integer> counts) {
    return counts.keySet().stream().filter(event -> event.isAction).mapToInt(counts::get).sum();
  }

  StationSetup setup(List<PhysicalFixture> fixtures) {
    return new StationSetup(
        new Script("unit.seg", script(), Panels::load),
        "unit.seg",
        IntStream.range(0, fixtures.size()).mapToObj(i -> fixtures.get(i).setup(i + 1)).toList(),
        "station",
        "OP1",
        hasPattern()
            ? new LabelReader("", "", Optional.of(Pattern.compile("SN[0-9]{6}")))
            : LabelReader.PLAIN,
        new Rules(
            OptionalInt.empty(), OptionalInt.empty(), seed % 5 == 4, Map.of(), Optional.empty()));
  }
}
