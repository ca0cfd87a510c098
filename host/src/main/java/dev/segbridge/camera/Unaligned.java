package dev.segbridge.camera;

import dev.segbridge.camera.shot.Doubt;
import dev.segbridge.camera.shot.Shot;
import dev.segbridge.camera.shot.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Names the cause when a unit's cells cannot be found in its shots. */
final class Unaligned {
  private Unaligned() {}

  static Doubt why(Baseline baseline, List<Shot> all) {
    List<Shot> shots = all.subList(0, baseline.codes().pictures());
    int pixels = shots.get(0).light().length;
    double[] ranges =
        IntStream.range(0, pixels / 13).mapToDouble(at -> range(shots, 13 * at)).toArray();
    double usual =
        Statistics.median(
            baseline.patches().blobs().stream()
                .mapToDouble(blob -> baseline.swing(baseline.readings(), blob)));
    long area =
        baseline.patches().blobs().stream().flatMapToInt(baseline.patches()::pixels).count();
    double strong = Statistics.quantile(Arrays.stream(ranges), 1 - area / 4.0 / pixels);
    long white =
        IntStream.range(0, pixels)
            .filter(pixel -> shots.get(Codes.ALL_ON).peak(pixel) >= Shot.CLIPPED)
            .count();
    if (strong < usual / 4 && white < pixels / 4) {
      return Doubt.whyNothingSwitches(shots);
    }
    if (white > area) {
      return baseline.polarity() > 0 ? Doubt.CLIPPED : Doubt.GLARE;
    }
    if (Doubt.anyRepeats(shots)) {
      return Doubt.FROZEN;
    }
    return followsLitCount(shots, baseline.polarity(), strong) ? Doubt.MERGED : Doubt.OUT_OF_STEP;
  }

  private static double range(List<Shot> shots, int pixel) {
    float least = Float.MAX_VALUE;
    float most = 0;
    for (Shot shot : shots) {
      least = Math.min(least, shot.light()[pixel]);
      most = Math.max(most, shot.light()[pixel]);
    }
    return most - least;
  }

  /** Whether at least the shots of all on and all off are the extremes that they should be. */
  private static boolean followsLitCount(List<Shot> shots, int polarity, double strong) {
    float[] on = shots.get(Codes.ALL_ON).light();
    float[] off = shots.get(Codes.ALL_OFF).light();
    return Statistics.quantile(
            IntStream.range(0, on.length / 13)
                .map(at -> 13 * at)
                .filter(pixel -> range(shots, pixel) >= strong)
                .mapToDouble(pixel -> polarity * (on[pixel] - off[pixel]) / strong),
            0.1)
        > 0.7;
  }
}
