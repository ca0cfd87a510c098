package dev.segbridge.mapping.camera;

import java.util.List;

/**
 * Where a digit is in the picture. In the frame's own coordinates, the middle lines of the left and
 * right bars are at x = -1 and 1, and those of the top and bottom bars are at y = -1 and 1. So
 * size, slant and rotation do not matter to the code that uses them.
 *
 * @param across the step from the centre to the right bars
 * @param down the step from the centre to the bottom bar
 */
record DigitFrame(Offset centre, Offset across, Offset down) {
  private static final double MOST_SLANT = Math.sin(Math.toRadians(27));

  /**
   * A shape's centre and half of its size, in a frame's coordinates.
   *
   * @param fall 1 for a line that falls to the right, -1 for one that rises, and 0 for an upright
   *     shape
   */
  record Extent(double x, double y, double halfWidth, double halfHeight, double fall) {}

  /** Says that a place in a frame's coordinates is at a place in the picture. */
  record Match(Offset inFrame, Offset inPicture, double weight) {}

  /** The frame that fits best, by least squares. The places must not be on one line. */
  static DigitFrame fit(List<Match> matches) {
    Moments places = Moments.NONE;
    Offset sum = new Offset(0, 0);
    for (Match match : matches) {
      places =
          places.plus(Moments.box(match.inFrame().x(), match.inFrame().y(), 0, 0, match.weight()));
      sum = sum.plus(match.inPicture().times(match.weight()));
    }
    Offset mean = places.centre();
    Offset alongX = new Offset(0, 0);
    Offset alongY = new Offset(0, 0);
    for (Match match : matches) {
      Offset place = match.inFrame().minus(mean).times(match.weight());
      alongX = alongX.plus(match.inPicture().times(place.x()));
      alongY = alongY.plus(match.inPicture().times(place.y()));
    }
    double xx = places.xx() - places.x() * mean.x();
    double xy = places.xy() - places.x() * mean.y();
    double yy = places.yy() - places.y() * mean.y();
    double inverse = 1 / (xx * yy - xy * xy);
    Offset across = alongX.times(yy).minus(alongY.times(xy)).times(inverse);
    Offset down = alongY.times(xx).minus(alongX.times(xy)).times(inverse);
    return new DigitFrame(
        sum.times(1 / places.area()).minus(across.times(mean.x())).minus(down.times(mean.y())),
        across,
        down);
  }

  Offset at(double x, double y) {
    return centre.plus(across.times(x)).plus(down.times(y));
  }

  Extent extent(Moments shape) {
    double inverse = 1 / across.cross(down);
    Offset xAxis = new Offset(down.y(), -down.x()).times(inverse);
    Offset yAxis = new Offset(-across.y(), across.x()).times(inverse);
    Offset place = shape.centre().minus(centre);
    double halfWidth = shape.reach(xAxis);
    double halfHeight = shape.reach(yAxis);
    double falling = shape.reach(xAxis.plus(yAxis));
    double rising = shape.reach(xAxis.minus(yAxis));
    return new Extent(
        place.dot(xAxis),
        place.dot(yAxis),
        halfWidth,
        halfHeight,
        (falling * falling - rising * rising) / (4 * halfWidth * halfHeight));
  }

  /** Whether a digit can have these proportions. */
  boolean isPlausible() {
    double width = across.length();
    double height = down.length();
    return width >= 2
        && height > 1.02 * width
        && height < 4.5 * width
        && Math.abs(across.dot(down)) < MOST_SLANT * width * height;
  }

  /** Positive if the digit leans to the right, as italics do. */
  double slantDegrees() {
    return Math.toDegrees(Math.asin(-across.unit().dot(down.unit())));
  }

  /** The same digit, read so that its right side is towards {@code right}, and not mirrored. */
  DigitFrame facing(Offset right) {
    Offset turned = across.dot(right) < 0 ? across.times(-1) : across;
    return new DigitFrame(centre, turned, turned.cross(down) < 0 ? down.times(-1) : down);
  }

  /** A frame of the same size in the same row. */
  DigitFrame shifted(double x) {
    return new DigitFrame(at(x, 0), across, down);
  }
}
