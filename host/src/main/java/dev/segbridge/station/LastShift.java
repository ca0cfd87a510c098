package dev.segbridge.station;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordReader;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rebuilds a station's last shift from its records, so that a restart loses nothing. */
final class LastShift implements RecordReader.Visitor {
  private @Nullable Shift shift;
  private final Map<String, Attempt> lastByFixture = new LinkedHashMap<>();

  @Override
  public void visit(Attempt attempt, boolean firstJudged) {
    if (shift == null) {
      shift = new Shift(Instant.parse(attempt.origin().shift()), attempt.origin().operator());
    }
    shift.add(attempt, firstJudged);
    lastByFixture.values().removeIf(earlier -> earlier.label().isSameUnit(attempt.label()));
    lastByFixture.put(attempt.origin().fixture(), attempt);
  }

  /**
   * The last shift, if it still goes on. An empty {@code operator} stands for whoever worked last.
   */
  Optional<Shift> toResume(String operator, Instant now) {
    return Optional.ofNullable(shift)
        .filter(
            last -> !last.isOver(now) && (operator.isEmpty() || operator.equals(last.operator())));
  }

  /** The attempts that were running when the station was stopped or killed. */
  List<Attempt> interrupted() {
    return lastByFixture.values().stream()
        .filter(attempt -> attempt.verdict() == Verdict.ABORTED || attempt.finished().isEmpty())
        .toList();
  }
}
