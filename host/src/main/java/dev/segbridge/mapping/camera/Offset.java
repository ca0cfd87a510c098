package dev.segbridge.mapping.camera;

/** A place or a step in a picture, in pixels. x grows to the right and y grows downwards. */
record Offset(double x, double y) {
  Offset plus(Offset other) {
    return new Offset(x + other.x, y + other.y);
  }

  Offset minus(Offset other) {
    return new Offset(x - other.x, y - other.y);
  }

  Offset times(double factor) {
    return new Offset(x * factor, y * factor);
  }

  double dot(Offset other) {
    return x * other.x + y * other.y;
  }

  /** Positive if {@code other} points clockwise of this. */
  double cross(Offset other) {
    return x * other.y - y * other.x;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Offset unit() {
    return times(1 / length());
  }

  /** This offset in a picture that is turned until the unit step {@code right} points right. */
  Offset levelled(Offset right) {
    return new Offset(right.dot(this), right.cross(this));
  }
}
