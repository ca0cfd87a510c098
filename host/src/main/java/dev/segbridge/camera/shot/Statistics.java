package dev.segbridge.camera.shot;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Statistics that a few wrong values do not disturb. */
public final class Statistics {
  private Statistics() {}

  /** The value that this share of the values lies below; zero if there are none. */
  public static double quantile(DoubleStream values, double share) {
    double[] sorted = values.toArray();
    if (sorted.length == 0) {
      return 0;
    }
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(sorted.length - 1, below + 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }

  public static double median(DoubleStream values) {
    return quantile(values, 0.5);
  }

  /** The middle of the narrowest range that holds a third of the values. There must be some. */
  static double mode(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    int span = sorted.length / 3;
    int best = 0;
    for (int from = 1; from + span < sorted.length; from++) {
      if (sorted[from + span] - sorted[from] < sorted[best + span] - sorted[best]) {
        best = from;
      }
    }
    return sorted[best + span / 2];
  }
}
