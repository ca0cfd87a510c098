package dev.segbridge.mapping.camera;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/**
 * The ten strokes of a figure 8, in a {@link DigitFrame}'s coordinates. The level bars are in
 * halves, because a glass may wire the halves separately.
 */
enum Stroke {
  A1(-0.42, -1),
  A2(0.42, -1),
  G1(-0.42, 0),
  G2(0.42, 0),
  D1(-0.42, 1),
  D2(0.42, 1),
  B(1, -0.5),
  C(1, 0.5),
  E(-1, 0.5),
  F(-1, -0.5);

  /** The length of every stroke, in its own direction's unit. */
  private static final double LENGTH = 0.84;

  final double x;
  final double y;

  Stroke(double x, double y) {
    this.x = x;
    this.y = y;
  }

  boolean isLevel() {
    return Math.abs(x) < 1;
  }

  /** The other half of a level bar. An upright bar is whole, and returns itself. */
  Stroke otherHalf() {
    return isLevel()
        ? Arrays.stream(values())
            .filter(other -> other.x == -x && other.y == y)
            .findFirst()
            .orElseThrow()
        : this;
  }

  String segment() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the whole bar: a for A1. */
  String bar() {
    return segment().substring(0, 1);
  }

  /**
   * Where these strokes are together, drawn as thin lines in a digit of the frame's proportions.
   */
  static Moments together(Collection<Stroke> strokes, DigitFrame frame) {
    Moments sum = Moments.NONE;
    for (Stroke stroke : strokes) {
      sum =
          sum.plus(
              stroke.isLevel()
                  ? Moments.box(stroke.x, stroke.y, LENGTH, 0, frame.across().length())
                  : Moments.box(stroke.x, stroke.y, 0, LENGTH, frame.down().length()));
    }
    return sum;
  }

  /** Whether a shape is in the place of these strokes, and has about their size and direction. */
  static boolean fit(Collection<Stroke> strokes, DigitFrame frame, Moments shape) {
    return misfit(strokes, frame, shape) < 1;
  }

  /** How much a shape differs from these strokes: 0 is not at all, and 1 is too much. */
  static double misfit(Collection<Stroke> strokes, DigitFrame frame, Moments shape) {
    Moments lines = together(strokes, frame);
    DigitFrame.Extent seen = frame.extent(shape);
    if (!isAbout(seen.halfWidth(), lines.reach(new Offset(1, 0)), 0.65)
        || !isAbout(seen.halfHeight(), lines.reach(new Offset(0, 1)), 0.3)) {
      return 1;
    }
    Moments drawn = Moments.NONE;
    for (Stroke stroke : strokes) {
      Offset direction = stroke.isLevel() ? frame.across() : frame.down();
      drawn = drawn.plus(Moments.line(frame.at(stroke.x, stroke.y), direction.times(LENGTH)));
    }
    Offset expected = drawn.elongation();
    Offset elongation = shape.elongation();
    if (expected.length() > 0.9 && expected.dot(elongation) < 0.15) {
      return 1;
    }
    double aside = (seen.x() - lines.centre().x()) / 0.3;
    double below = (seen.y() - lines.centre().y()) / 0.17;
    double turned = expected.cross(elongation) / 0.4;
    // A frame that is too wide may take the bars of the digits on both sides.
    double narrow = Math.max(0, lines.reach(new Offset(1, 0)) - seen.halfWidth()) / 0.8;
    return Math.min(1, aside * aside + below * below + turned * turned + narrow * narrow);
  }

  private static boolean isAbout(double seen, double line, double thickest) {
    return seen > 0.5 * line && seen < Math.max(thickest, 1.7 * line);
  }
}
