package dev.segbridge.capture;

import java.util.List;

/** Works out an analyser's sample period from its edges, for files that do not state it. */
public final class SampleGrid {
  /** With fewer edges than this, a sample rate could fit by chance. */
  private static final int MIN_EDGES = 16;

  /** The rates that analysers offer, in each decade. */
  private static final double[] RATES = {
    1, 1.2, 1.25, 1.6, 2, 2.4, 2.5, 3, 3.125, 3.2, 4, 4.8, 5, 6, 6.25, 8
  };

  private SampleGrid() {}

  /** Returns the period of the slowest usual sample rate, 100 kHz or more, that fits every edge. */
  public static long periodNanos(List<Long> edges, long stepNanos) {
    for (int decade = 100_000; decade <= 100_000_000 && edges.size() >= MIN_EDGES; decade *= 10) {
      for (double rate : RATES) {
        double period = 1e9 / (rate * decade);
        double rounding = period % (double) stepNanos == 0 ? 0 : (double) stepNanos;
        if (period >= Math.max((double) stepNanos, 4 * rounding) && fits(edges, period, rounding)) {
          return (long) Math.ceil(period + rounding);
        }
      }
    }
    return stepNanos;
  }

  private static boolean fits(List<Long> edges, double period, double rounding) {
    for (long edge : edges) {
      if (Math.abs(Math.IEEEremainder((double) (edge - edges.get(0)), period)) > rounding) {
        return false;
      }
    }
    return true;
  }
}
