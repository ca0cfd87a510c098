package dev.segbridge.mapping.camera;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.chip.spec.Cell;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which way up the digits are. A figure 8 looks the same upside down, and so does its
 * slant. Only the points tell, since they stand on the base line.
 */
final class Orientation {
  /** Asks a person about a lit bar. */
  interface Asker {
    /** Whether this cell lights the upper half of its digit. It is empty if nobody is there. */
    Optional<Boolean> isInUpperHalf(Cell cell) throws InterruptedException;
  }

  private static final double MOST_DISAGREEMENT_DEGREES = 20;
  private static final double SIDEWAYS_DEGREES = 60;

  private Orientation() {}

  /** Reads the digits the right way up. What it had to assume is added to {@code warnings}. */
  static Layout read(BlobMap blobs, List<SeenDigit> found, Asker asker, List<String> warnings)
      throws InterruptedException {
    Offset right = direction(found);
    Layout upright = new Layout(blobs, found, right);
    Layout turned = new Layout(blobs, found, right.times(-1));
    Layout likely = turned.pointCount() > upright.pointCount() ? turned : upright;
    long points = likely.pointCount();
    long against = Math.min(upright.pointCount(), turned.pointCount());
    // One dot at the top may be a degree sign.
    if (points >= 2 && points > 2 * against) {
      return likely;
    }
    Optional<Cell> bar = upperBar(upright);
    Optional<Boolean> answer = bar.isEmpty() ? Optional.empty() : asker.isInUpperHalf(bar.get());
    if (answer.isPresent()) {
      return answer.get() ? upright : turned;
    }
    if (points == 1 && against == 0) {
      warnings.add(
          "The camera is taken to be "
              + describe(likely.right())
              + ", because the panel's one dot is then a decimal point. If it is a degree sign, run this command in a terminal, where it can ask.");
      return likely;
    }
    if (isSideways(right)) {
      throw new CameraException(
          "The camera is on its side, and no decimal points show which way is up. Turn the camera upright, or run this command in a terminal, where it can ask.");
    }
    warnings.add(
        "The camera is taken to be upright, because no decimal points show which way is up and nobody could be asked. If it is upside down, the map is wrong: turn the camera, or run this command in a terminal.");
    return upright;
  }

  /** How the camera is mounted, if the digits are read in this direction. */
  static String describe(Offset right) {
    return isSideways(right) ? "on its side" : right.x() > 0 ? "upright" : "upside down";
  }

  private static boolean isSideways(Offset right) {
    return Math.abs(right.y()) > Math.sin(Math.toRadians(SIDEWAYS_DEGREES));
  }

  /** The mean direction of the digits' level bars, towards the right of the picture. */
  private static Offset direction(List<SeenDigit> digits) {
    if (digits.isEmpty()) {
      return new Offset(1, 0);
    }
    Offset first = digits.get(0).frame().across();
    Offset sum = new Offset(0, 0);
    for (SeenDigit digit : digits) {
      Offset across = digit.frame().facing(first).across();
      sum = sum.plus(across.times(across.length()));
    }
    Offset mean = sum.unit();
    for (SeenDigit digit : digits) {
      if (Math.abs(mean.cross(digit.frame().across().unit()))
          > Math.sin(Math.toRadians(MOST_DISAGREEMENT_DEGREES))) {
        throw new CameraException(
            "The digits do not all stand the same way in the picture. Point the camera straight at the panel. If the glass is made so, map it without --camera.");
      }
    }
    return mean.x() < 0 ? mean.times(-1) : mean;
  }

  private static Optional<Cell> upperBar(Layout layout) {
    Set<String> upper = Set.of("a", "a1", "a2", "b", "f");
    return layout.positions().stream()
        .map(Layout.Position::digit)
        .flatMap(
            digit ->
                digit.bars().values().stream()
                    .filter(cell -> upper.containsAll(digit.barsOf(cell))))
        .findFirst();
  }
}
