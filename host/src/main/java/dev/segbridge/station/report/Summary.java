package dev.segbridge.station.report;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.station.record.Sample;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The statistics of the HTML report. Their memory use is bounded, for any number of records. */
final class Summary implements RecordReader.Visitor {
  /** The key for all that do not fit in a table. No name holds a control character. */
  static final String OTHER = "\0";

  private static final int MAX_CAUSES = 5_000;
  private static final int MAX_PANELS = 50;
  private static final int MAX_ROWS = 200;
  private static final int MAX_HOURS = 48;
  private static final int MAX_DAYS = 62;
  private static final int LATEST = 25;
  private static final Comparator<Attempt> LATEST_FIRST =
      Comparator.comparing(Attempt::started).thenComparing(Attempt::id).reversed();

  final VerdictCounts verdicts = new VerdictCounts();
  final Map<String, VerdictCounts> products = new TreeMap<>();
  final Map<String, VerdictCounts> fixtures = new TreeMap<>();
  final FixtureComparison comparison = new FixtureComparison();

  /** The latest hours and days that have records, by the local time at which they begin. */
  final NavigableMap<ZonedDateTime, VerdictCounts> hours = new TreeMap<>();

  final NavigableMap<ZonedDateTime, VerdictCounts> days = new TreeMap<>();
  final Map<String, Long> causes = new HashMap<>();

  /** For each panel, by its hash: the number of failed attempts in which each segment was wrong. */
  final Map<String, Map<String, Long>> heat = new LinkedHashMap<>();

  final NavigableSet<Attempt> notPassed = new TreeSet<>(LATEST_FIRST);
  final NavigableSet<Attempt> samples = new TreeSet<>(LATEST_FIRST);
  final NavigableSet<Attempt> misjudgedSamples = new TreeSet<>(LATEST_FIRST);

  long sampleCount;
  long misjudgedCount;
  long simulated;
  Instant first = Instant.MAX;
  Instant last = Instant.MIN;

  private final ZoneId zone;

  Summary(ZoneId zone) {
    this.zone = zone;
  }

  static String fixtureOf(Attempt unit) {
    return unit.origin().station() + " / " + unit.origin().fixture();
  }

  /** Whether a known-good sample failed, or a known-bad one passed. */
  static boolean isMisjudged(Attempt sample) {
    return sample.verdict() == (sample.sample() == Sample.BAD ? Verdict.PASS : Verdict.FAIL);
  }

  /** The number of attempts, with those of samples. */
  long records() {
    return verdicts.attempts() + sampleCount;
  }

  /** Whether older hours have been dropped from {@link #hours}. */
  boolean lacksHours() {
    return hours.values().stream().mapToLong(VerdictCounts::attempts).sum() < verdicts.attempts();
  }

  @Override
  public void visit(Attempt unit, boolean firstJudged) {
    simulated += unit.origin().simulated() ? 1 : 0;
    first = unit.started().isBefore(first) ? unit.started() : first;
    last = unit.started().isAfter(last) ? unit.started() : last;
    if (unit.sample() != Sample.NONE) {
      sampleCount++;
      keepLatest(samples, unit);
      if (isMisjudged(unit)) {
        misjudgedCount++;
        keepLatest(misjudgedSamples, unit);
      }
      return;
    }
    countYield(unit, firstJudged);
    if (heat.size() < MAX_PANELS) {
      heat.computeIfAbsent(unit.origin().panelHash(), hash -> new HashMap<>());
    }
    if (unit.verdict() == Verdict.FAIL) {
      causes.merge(keyIn(causes, unit.cause(), MAX_CAUSES), 1L, Long::sum);
      Map<String, Long> counts = heat.getOrDefault(unit.origin().panelHash(), new HashMap<>());
      unit.segments().forEach(segment -> counts.merge(segment, 1L, Long::sum));
    }
    if (unit.verdict() != Verdict.PASS) {
      keepLatest(notPassed, unit);
    }
  }

  private void countYield(Attempt unit, boolean firstJudged) {
    String fixture = keyIn(fixtures, fixtureOf(unit), MAX_ROWS);
    ZonedDateTime time = unit.started().atZone(zone);
    for (VerdictCounts counts :
        List.of(
            verdicts,
            row(products, keyIn(products, unit.label().product(), MAX_ROWS)),
            row(fixtures, fixture),
            period(hours, time.truncatedTo(ChronoUnit.HOURS), MAX_HOURS),
            period(days, time.toLocalDate().atStartOfDay(zone), MAX_DAYS))) {
      counts.add(unit.verdict(), firstJudged);
    }
    if (firstJudged && !fixture.equals(OTHER)) {
      // Where no product is named, as in every record of format 1, the panel tells them apart.
      String product = unit.label().product();
      comparison.add(
          fixture, product.isEmpty() ? unit.origin().panelName() : product, unit.verdict());
    }
  }

  private static String keyIn(Map<String, ?> table, String key, int limit) {
    return table.size() < limit || table.containsKey(key) ? key : OTHER;
  }

  private static <K> VerdictCounts row(Map<K, VerdictCounts> table, K key) {
    return table.computeIfAbsent(key, absent -> new VerdictCounts());
  }

  private static VerdictCounts period(
      NavigableMap<ZonedDateTime, VerdictCounts> table, ZonedDateTime start, int limit) {
    VerdictCounts counts = row(table, start);
    if (table.size() > limit) {
      table.pollFirstEntry();
    }
    return counts;
  }

  private static void keepLatest(NavigableSet<Attempt> latest, Attempt unit) {
    latest.add(unit);
    if (latest.size() > LATEST) {
      latest.pollLast();
    }
  }
}
