package dev.segbridge.camera.sim;

import dev.segbridge.panel.Outline;
import java.util.List;
import java.util.stream.IntStream;

/** Shapes for icons whose panel file gives none. */
final class IconShapes {
  private static final double SIZE = 30;

  /** Each is 30 tall. A polygon inside another one is a hole. */
  private static final List<Outline> SHAPES =
      List.of(
          // A bar like a digit's, an arrow, and three rising bars.
          Outline.polygon(0, 15, 6, 9, 40, 9, 46, 15, 40, 21, 6, 21),
          Outline.polygon(0, 0, 28, 15, 0, 30),
          box(0, 18, 8, 30).and(box(13, 9, 21, 30)).and(box(26, 0, 34, 30)),
          // A ring, a battery, two dots, a cross, and an exclamation mark.
          disc(15, 15, 15).and(disc(15, 15, 7)),
          Outline.polygon(0, 4, 36, 4, 36, 10, 41, 10, 41, 20, 36, 20, 36, 26, 0, 26),
          disc(7, 15, 7).and(disc(28, 15, 7)),
          Outline.polygon(
              10, 0, 20, 0, 20, 10, 30, 10, 30, 20, 20, 20, 20, 30, 10, 30, 10, 20, 0, 20, 0, 10,
              10, 10),
          box(0, 0, 11, 17).and(box(0, 22, 11, 30)));

  private IconShapes() {}

  /** The shape of a panel's icon with this index, in the middle of its place. */
  static Outline of(int index, Outline.Bounds place) {
    Outline shape = SHAPES.get(index % SHAPES.size());
    double width = shape.bounds().width();
    double scale = Math.min(place.height() / SIZE, place.width() / width);
    return shape.map(
        point ->
            new Outline.Point(
                place.left() + place.width() / 2 + (point.x() - width / 2) * scale,
                place.top() + place.height() / 2 + (point.y() - SIZE / 2) * scale));
  }

  static Outline box(double left, double top, double right, double bottom) {
    return Outline.polygon(left, top, right, top, right, bottom, left, bottom);
  }

  static Outline disc(double x, double y, double radius) {
    return new Outline(
        List.of(
            IntStream.range(0, 16)
                .mapToObj(
                    step ->
                        new Outline.Point(
                            x + radius * Math.cos(step * Math.PI / 8),
                            y + radius * Math.sin(step * Math.PI / 8)))
                .toList()));
  }
}
