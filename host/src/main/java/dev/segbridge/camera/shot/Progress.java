package dev.segbridge.camera.shot;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * How far one frame has come from an old picture, which is 0, to a new one, which is 1.
 *
 * @param rising the median of the blocks that become brighter
 * @param fading the median of the blocks that become darker
 * @param slowest that of the last blocks, which a rolling shutter may still show as they were
 * @param fastest that of the first blocks
 */
record Progress(double rising, double fading, double slowest, double fastest) {
  /** An unchanged or settled frame has at most this part of the other picture. */
  private static final double REST = 0.07;

  /** The share of the switching blocks that may disagree with the others, because of noise. */
  private static final double STRAYS = 0.02;

  /** The first three hold the light of each block, and {@code switching} says which to use. */
  static Progress of(float[] from, float[] now, float[] to, int[] switching) {
    Function<IntPredicate, double[]> progress =
        chosen ->
            Arrays.stream(switching)
                .filter(chosen)
                .mapToDouble(at -> (now[at] - from[at]) / (to[at] - from[at]))
                .toArray();
    double[] all = progress.apply(at -> true);
    double[] rising = progress.apply(at -> to[at] > from[at]);
    double[] fading = progress.apply(at -> to[at] < from[at]);
    return new Progress(
        Statistics.median(Arrays.stream(rising.length > 0 ? rising : all)),
        Statistics.median(Arrays.stream(fading.length > 0 ? fading : all)),
        Statistics.quantile(Arrays.stream(all), STRAYS),
        Statistics.quantile(Arrays.stream(all), 1 - STRAYS));
  }

  /** Flickering light moves the two medians in opposite ways, so their mean is free of it. */
  private double mean() {
    return (rising + fading) / 2;
  }

  boolean isUnchanged() {
    return Math.min(rising, mean()) < REST && mean() < 2 * REST && fastest < 0.5;
  }

  /** After a sudden change it is an LED, whose scan makes only the lit blocks vary. */
  boolean isSettled(boolean sudden) {
    boolean darkened = sudden && fading > 1 - REST && mean() > 1 - 2 * REST;
    return (darkened || mean() > 1 - REST) && slowest > 0.5;
  }
}
