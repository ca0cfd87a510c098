package dev.segbridge.camera;

/** A place in a shot, in pixels. */
record Point(double x, double y) {
  static Point centreOf(int[] pixels, int width) {
    double x = 0;
    double y = 0;
    for (int pixel : pixels) {
      int row = pixel / width;
      x += pixel % width;
      y += row;
    }
    return new Point(x / pixels.length, y / pixels.length);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }
}
