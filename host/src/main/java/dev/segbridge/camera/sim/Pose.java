package dev.segbridge.camera.sim;

import dev.segbridge.panel.Outline;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Where one unit lies under the camera. */
final class Pose {
  private final Outline.Bounds window;
  private final double scale;
  private final double angle;
  private final double centreX;
  private final double centreY;
  private final double tiltX;
  private final double tiltY;

  Pose(Glass glass, Conditions conditions, SplittableRandom random) {
    DoubleUnaryOperator within = limit -> limit * random.nextDouble(-1, 1);
    window = glass.window();
    scale = glass.scale(conditions) * (1 + within.applyAsDouble(conditions.share(Condition.SCALE)));
    angle =
        Math.toRadians(
            conditions.get(Condition.TURN)
                + within.applyAsDouble(conditions.get(Condition.ROTATION)));
    double shift = conditions.share(Condition.SHIFT) * conditions.width();
    centreX =
        conditions.width() * (0.5 + conditions.share(Condition.OFFSET))
            + within.applyAsDouble(shift);
    centreY = conditions.height() / 2.0 + within.applyAsDouble(shift);
    double tilt =
        2 * conditions.share(Condition.PERSPECTIVE) / Math.max(window.width(), window.height());
    tiltX = within.applyAsDouble(tilt);
    tiltY = within.applyAsDouble(tilt);
  }

  /** The pixels for each of the glass's units, at the middle of the glass. */
  double scale() {
    return scale;
  }

  /** The pixel's x and y for a point of the glass. */
  double[] place(double glassX, double glassY) {
    double x = glassX - window.left() - window.width() / 2;
    double y = glassY - window.top() - window.height() / 2;
    double size = scale / Math.max(0.1, 1 + tiltX * x + tiltY * y);
    double cos = size * Math.cos(angle);
    double sin = size * Math.sin(angle);
    return new double[] {centreX + cos * x - sin * y, centreY + sin * x + cos * y};
  }

  /** The corners of each polygon, in pixels. */
  List<List<double[]>> place(Outline outline) {
    return outline.polygons().stream()
        .map(polygon -> polygon.stream().map(point -> place(point.x(), point.y())).toList())
        .toList();
  }

  /** The window of the glass, made larger on each side by {@code border} of the glass's units. */
  List<List<double[]>> window(double border) {
    double left = window.left() - border;
    double top = window.top() - border;
    double right = window.left() + window.width() + border;
    double bottom = window.top() + window.height() + border;
    return List.of(
        List.of(place(left, top), place(right, top), place(right, bottom), place(left, bottom)));
  }
}
