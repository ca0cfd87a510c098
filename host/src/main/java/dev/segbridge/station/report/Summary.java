package dev.segbridge.station.report;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordReader;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The statistics of the HTML report. Their memory use is bounded, for any number of records. */
final class Summary implements RecordReader.Visitor {
  static final String OTHER = "Other causes";
  private static final int MAX_CAUSES = 5_000;
  private static final int MAX_PANELS = 50;
  private static final int LATEST = 25;

  final VerdictCounts verdicts = new VerdictCounts();
  final Map<String, Long> causes = new HashMap<>();

  /** For each panel, by its hash: the number of failed attempts in which each segment was wrong. */
  final Map<String, Map<String, Long>> heat = new LinkedHashMap<>();

  /** The latest attempts that did not pass, the latest first. */
  final Deque<Attempt> notPassed = new ArrayDeque<>();

  long simulated;
  Instant first = Instant.MAX;
  Instant last = Instant.MIN;

  @Override
  public void visit(Attempt unit, boolean firstJudged) {
    verdicts.add(unit.verdict(), firstJudged);
    simulated += unit.origin().simulated() ? 1 : 0;
    first = unit.started().isBefore(first) ? unit.started() : first;
    last = unit.started().isAfter(last) ? unit.started() : last;
    if (heat.size() < MAX_PANELS) {
      heat.computeIfAbsent(unit.origin().panelHash(), hash -> new HashMap<>());
    }
    if (unit.verdict() == Verdict.FAIL) {
      String cause = unit.cause();
      causes.merge(
          causes.size() < MAX_CAUSES || causes.containsKey(cause) ? cause : OTHER, 1L, Long::sum);
      Map<String, Long> counts = heat.getOrDefault(unit.origin().panelHash(), new HashMap<>());
      unit.segments().forEach(segment -> counts.merge(segment, 1L, Long::sum));
    }
    if (unit.verdict() != Verdict.PASS) {
      notPassed.addFirst(unit);
      if (notPassed.size() > LATEST) {
        notPassed.removeLast();
      }
    }
  }
}
