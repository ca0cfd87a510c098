package dev.segbridge.camera;

import dev.segbridge.camera.shot.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How bright each patch of a unit is, compared with the reference. A typical patch of the unit has
 * the level 1, so neither the exposure nor a unit that is brighter as a whole matters.
 */
final class Levels {
  /** The largest error of the assumed tone curve that is corrected, as an exponent. */
  private static final double MAX_TONE_ERROR = 0.5;

  private static final double TONE_STEP = 0.025;

  /** A level that is further from 1 than this is a fault, and says nothing about the tone curve. */
  private static final double OUTLIER = 0.25;

  private final Baseline baseline;
  private final Readings unit;
  private final double[] levels;
  private final double scale;
  private final double background;

  /** {@code healthy} are the blobs that follow their codes. There must be some. */
  Levels(Baseline baseline, Readings unit, List<Patches.Blob> healthy) {
    this.baseline = baseline;
    this.unit = unit;
    Readings good = baseline.readings();
    scale =
        Statistics.median(
            healthy.stream()
                .mapToDouble(blob -> baseline.swing(unit, blob) / baseline.swing(good, blob)));
    background =
        Statistics.median(
            healthy.stream()
                .mapToDouble(
                    blob -> unlit(unit, blob, blob.first()) / unlit(good, blob, blob.first())));
    levels = new double[baseline.patches().count()];
    double[] lifts = new double[levels.length];
    for (Patches.Blob blob : baseline.patches().blobs()) {
      for (int patch = blob.first(); patch < blob.surround(); patch++) {
        double expected =
            Math.max(baseline.swing(good, blob, patch), baseline.swing(good, blob) / 10);
        levels[patch] = baseline.swing(unit, blob, patch) / (scale * expected);
        lifts[patch] = lift(blob, patch, expected);
      }
    }
    correctTone(healthy.stream().flatMapToInt(Patches.Blob::patches).toArray(), lifts);
  }

  private double unlit(Readings of, Patches.Blob blob, int patch) {
    return 1e-4 + of.mean(patch, baseline.codes().pictures(), baseline.lit(blob).negate());
  }

  /** The logarithm of how much higher on the tone curve the patch switches than the reference's. */
  private double lift(Patches.Blob blob, int patch, double expected) {
    double half = baseline.polarity() * expected / 2;
    double now = unlit(unit, blob, patch) + scale * half;
    double then = unlit(baseline.readings(), blob, patch) + half;
    return Math.log(Math.max(1e-3, now) / Math.max(1e-3, then));
  }

  /**
   * Glare lifts a segment to another part of the tone curve, where a wrongly assumed curve changes
   * its level. The unit's own patches show by how much.
   */
  private void correctTone(int[] healthy, double[] lifts) {
    double bestError = 0;
    double bestMiddle = 0;
    double least = Double.MAX_VALUE;
    int steps = (int) Math.round(MAX_TONE_ERROR / TONE_STEP);
    double[] logs = Arrays.stream(levels).map(level -> Math.log(Math.max(0.01, level))).toArray();
    for (int step = -steps; step <= steps; step++) {
      double error = step * TONE_STEP;
      double[] rests =
          Arrays.stream(healthy).mapToDouble(at -> logs[at] - error * lifts[at]).toArray();
      double middle = Statistics.median(Arrays.stream(rests));
      // The last term keeps the correction small where the glare gives no evidence for it.
      double cost =
          Arrays.stream(rests).map(rest -> Math.min(OUTLIER, Math.abs(rest - middle))).sum()
              + 4 * error * error;
      if (cost < least) {
        least = cost;
        bestError = error;
        bestMiddle = middle;
      }
    }
    for (int patch = 0; patch < levels.length; patch++) {
      levels[patch] /= Math.exp(bestMiddle + bestError * lifts[patch]);
    }
  }

  /** The unit's typical swing, where the reference's is 1. */
  double scale() {
    return scale;
  }

  /** The light of the unlit glass, where the reference's is 1. */
  double background() {
    return background;
  }

  double of(int patch) {
    return levels[patch];
  }

  double of(Patches.Blob blob) {
    return blob.patches().mapToDouble(this::of).average().orElse(0);
  }

  /** The level of the part of the blob that lights. */
  double ofBrightPart(Patches.Blob blob) {
    return Statistics.quantile(blob.patches().mapToDouble(this::of), 0.75);
  }

  /** The share of the blob's area that does not light. Small differences are only noise. */
  double missing(Patches.Blob blob) {
    double bright = Math.max(0.01, ofBrightPart(blob));
    return blob.patches()
        .mapToDouble(patch -> 1 - Math.max(0, levels[patch]) / bright)
        .map(lack -> lack > 0.2 ? lack : 0)
        .average()
        .orElse(0);
  }

  /**
   * How much more lit the blob looks in this picture than it does when all is off, minus the same
   * for the reference. One is a whole segment's swing.
   */
  double excess(Patches.Blob blob, int shot, int picture) {
    Readings good = baseline.readings();
    double now = (unit.light(blob, shot) - unit.light(blob, Codes.ALL_OFF)) / scale;
    double then = good.light(blob, picture) - good.light(blob, Codes.ALL_OFF);
    return baseline.polarity() * (now - then) / baseline.swing(good, blob);
  }

  /**
   * The excess over all off from which a blob counts as lit. It allows for its neighbours' glow.
   */
  double halfLit(Patches.Blob blob) {
    Readings good = baseline.readings();
    double allOn = good.light(blob, Codes.ALL_ON) - good.light(blob, Codes.ALL_OFF);
    return baseline.polarity() * allOn / baseline.swing(good, blob) / 2;
  }

  /** How far a blob typically rises from all off when it is lit, where 1 is a whole swing. */
  double rise(Patches.Blob blob) {
    return 1
        + Statistics.median(
            IntStream.range(0, baseline.codes().pictures())
                .filter(baseline.lit(blob))
                .mapToDouble(picture -> excess(blob, picture, picture)));
  }

  /** Whether the blob hardly switches, and looks lit when all is off. */
  boolean isStuck(Patches.Blob blob) {
    return of(blob) < 0.5 && rise(blob) < 0.7 && restingState(blob) > 0.4;
  }

  /** The light of the unlit blob, where 1 is what the rest of the unit leads one to expect. */
  double shade(Patches.Blob blob) {
    return unit.light(blob, Codes.ALL_OFF)
        / (background * baseline.readings().light(blob, Codes.ALL_OFF));
  }

  /** How far the blob is lit when all is off, judged against the glass around it. */
  double restingState(Patches.Blob blob) {
    Readings good = baseline.readings();
    double off = contrast(good, blob, Codes.ALL_OFF);
    double swing =
        Math.max(contrast(good, blob, Codes.ALL_ON) - off, baseline.swing(good, blob) / 4);
    return (contrast(unit, blob, Codes.ALL_OFF) - background * off) / (scale * swing);
  }

  private double contrast(Readings of, Patches.Blob blob, int picture) {
    return baseline.patches().pixels(blob.surround()).length == 0
        ? baseline.polarity() * of.light(blob, picture)
        : baseline.polarity() * (of.light(blob, picture) - of.light(blob.surround(), picture));
  }
}
