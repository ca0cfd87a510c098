package dev.segbridge.station;

import dev.segbridge.script.Verdict;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/**
 * Counts verdicts. Yield is first-pass yield: the share of units whose first PASS or FAIL was a
 * PASS.
 */
public final class VerdictCounts {
  private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
  private long units;
  private long passedFirst;

  public void add(Verdict verdict, boolean firstJudged) {
    counts.merge(verdict, 1L, Long::sum);
    if (firstJudged) {
      units++;
      passedFirst += verdict == Verdict.PASS ? 1 : 0;
    }
  }

  public long count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0L);
  }

  public long attempts() {
    return counts.values().stream().mapToLong(count -> count).sum();
  }

  public long units() {
    return units;
  }

  public long passedFirst() {
    return passedFirst;
  }

  /** Rounded down, so that one failure never reads as 100 %. */
  public String yieldText() {
    return units == 0 ? "-" : BigDecimal.valueOf(1000 * passedFirst / units, 1) + " %";
  }

  VerdictCounts copy() {
    VerdictCounts copy = new VerdictCounts();
    copy.counts.putAll(counts);
    copy.units = units;
    copy.passedFirst = passedFirst;
    return copy;
  }
}
