package dev.segbridge.mapping.camera;

import java.util.Collection;

/** The area of a shape, and the sums over it that give its centre and its spread. */
record Moments(double area, double x, double y, double xx, double xy, double yy) {
  static final Moments NONE = new Moments(0, 0, 0, 0, 0, 0);

  /** An upright rectangle around x,y that counts as {@code area}. */
  static Moments box(double x, double y, double width, double height, double area) {
    return new Moments(
        area,
        area * x,
        area * y,
        area * (x * x + width * width / 12),
        area * x * y,
        area * (y * y + height * height / 12));
  }

  /** A thin line that is {@code step} long, and whose length counts as its area. */
  static Moments line(Offset middle, Offset step) {
    double area = step.length();
    return new Moments(
        area,
        area * middle.x(),
        area * middle.y(),
        area * (middle.x() * middle.x() + step.x() * step.x() / 12),
        area * (middle.x() * middle.y() + step.x() * step.y() / 12),
        area * (middle.y() * middle.y() + step.y() * step.y() / 12));
  }

  static Moments of(Collection<Blob> blobs) {
    Moments sum = NONE;
    for (Blob blob : blobs) {
      sum = sum.plus(blob.moments());
    }
    return sum;
  }

  Moments plus(Moments other) {
    return new Moments(
        area + other.area, x + other.x, y + other.y, xx + other.xx, xy + other.xy, yy + other.yy);
  }

  Offset centre() {
    return new Offset(x / area, y / area);
  }

  /**
   * How long and thin the shape is, and in which direction. The length of the result is 0 for a
   * disc and 1 for a line. Its angle is twice that of the shape's long axis.
   */
  Offset elongation() {
    double wide = xx - x * x / area;
    double tall = yy - y * y / area;
    return new Offset(wide - tall, 2 * (xy - x * y / area)).times(1 / (wide + tall));
  }

  /** Half the length of a rectangle with the same spread along an axis, times the axis's length. */
  double reach(Offset axis) {
    double mean = centre().dot(axis);
    double square =
        (axis.x() * axis.x() * xx + 2 * axis.x() * axis.y() * xy + axis.y() * axis.y() * yy) / area;
    return Math.sqrt(3 * Math.max(0, square - mean * mean));
  }
}
