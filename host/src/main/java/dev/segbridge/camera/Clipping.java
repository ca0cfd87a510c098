package dev.segbridge.camera;

import dev.segbridge.camera.shot.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds light beyond the camera's range, which would hide a dim segment or fail a good one. */
final class Clipping {
  /** Noise alone clips fewer of a patch's pixels than this share. */
  private static final double MAX_SHARE = 0.3;

  private Clipping() {}

  /** Glare if the glass is white while it is unlit, and otherwise lit segments that clip. */
  static Optional<Doubt> find(Baseline baseline, Readings readings, List<Patches.Blob> blobs) {
    if (blobs.stream().anyMatch(blob -> clips(baseline, readings, blob, false))) {
      return Optional.of(Doubt.GLARE);
    }
    List<Patches.Blob> clipped =
        blobs.stream().filter(blob -> clips(baseline, readings, blob, true)).toList();
    boolean glare =
        baseline.polarity() < 0
            || clipped.stream()
                .allMatch(
                    blob -> readings.light(blob, Codes.ALL_OFF) > baseline.swing(readings, blob));
    return clipped.isEmpty() ? Optional.empty() : Optional.of(glare ? Doubt.GLARE : Doubt.CLIPPED);
  }

  private static boolean clips(
      Baseline baseline, Readings readings, Patches.Blob blob, boolean lit) {
    return blob.patches()
        .anyMatch(
            patch ->
                IntStream.range(0, baseline.codes().pictures())
                        .filter(picture -> baseline.codes().lit(blob.cell(), picture) == lit)
                        .mapToDouble(picture -> readings.clipped(patch, picture))
                        .average()
                        .orElse(0)
                    > MAX_SHARE);
  }
}
