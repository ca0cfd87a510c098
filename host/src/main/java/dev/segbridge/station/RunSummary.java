package dev.segbridge.station;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.Sample;

/** What a station has done since its process started. It is not thread-safe. */
public final class RunSummary {
  private VerdictCounts units = new VerdictCounts();
  private int wrongSamples;
  private int refusals;
  private int failureRun;
  private int longestFailureRun;

  /** An ERROR and a sample neither extend a run of FAILs nor end it. */
  void add(Attempt attempt, boolean firstJudged) {
    if (attempt.sample() != Sample.NONE) {
      wrongSamples += attempt.verdict() == attempt.sample().expected() ? 0 : 1;
      return;
    }
    units.add(attempt.verdict(), firstJudged);
    failureRun =
        attempt.verdict() == Verdict.PASS
            ? 0
            : failureRun + (attempt.verdict() == Verdict.FAIL ? 1 : 0);
    longestFailureRun = Math.max(longestFailureRun, failureRun);
  }

  void addRefusal() {
    refusals++;
  }

  /** The verdicts, without those of samples. */
  public VerdictCounts units() {
    return units;
  }

  /** How often a sample did not get the verdict that it should. */
  public int wrongSamples() {
    return wrongSamples;
  }

  /** How many units a hook refused. */
  public int refusals() {
    return refusals;
  }

  int longestFailureRun() {
    return longestFailureRun;
  }

  RunSummary copy() {
    RunSummary copy = new RunSummary();
    copy.units = units.copy();
    copy.wrongSamples = wrongSamples;
    copy.refusals = refusals;
    return copy;
  }
}
