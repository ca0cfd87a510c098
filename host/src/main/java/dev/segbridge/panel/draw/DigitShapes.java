package dev.segbridge.panel.draw;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Outline;
import java.util.ArrayList;
import java.util.List;

/** The default shapes of a digit's segments, upright, in a digit of 64 x 112. */
final class DigitShapes {
  static final int HEIGHT = 112;

  private static final double DOT_X = 78;
  private static final double DOT_RADIUS = 6.5;
  private static final int CORNERS_A_CIRCLE = 24;

  private DigitShapes() {}

  /** The shape that one cell of a segment lights. */
  static Outline of(Digit digit, String segment, int part) {
    // The upright strokes end between two middle bars, but outside a single one.
    int gap = digit.has("g") ? 8 : 4;
    return switch (segment) {
      case "a" -> bar(8, 56, 6);
      case "a1" -> bar(8, 31, 6);
      case "a2" -> bar(33, 56, 6);
      case "g" -> bar(8, 56, 56);
      case "g1" -> bar(8, 31, 56);
      case "g2" -> bar(33, 56, 56);
      case "d" -> bar(8, 56, 106);
      case "d1" -> bar(8, 31, 106);
      case "d2" -> bar(33, 56, 106);
      case "f" -> post(6, 8, 54, 6);
      case "b" -> post(58, 8, 54, 6);
      case "e" -> post(6, 58, 104, 6);
      case "c" -> post(58, 58, 104, 6);
      case "j" -> post(32, 14, 56 - gap, 4);
      case "m" -> post(32, 56 + gap, 98, 4);
      case "h" -> Outline.polygon(14, 14, 18, 14, 26, 38, 26, 48, 22, 48, 14, 24);
      case "k" -> Outline.polygon(50, 14, 46, 14, 38, 38, 38, 48, 42, 48, 50, 24);
      case "l" -> Outline.polygon(14, 98, 18, 98, 26, 74, 26, 64, 22, 64, 14, 88);
      case "n" -> Outline.polygon(50, 98, 46, 98, 38, 74, 38, 64, 42, 64, 50, 88);
      case Digit.POINT -> dot(106, part, digit.cells(segment).size());
      case Digit.COLON -> colon(digit, digit.cells(segment).get(part));
      default -> throw new IllegalArgumentException(segment);
    };
  }

  /** The first cell of a colon is its upper dot. The other cells share the lower dot. */
  private static Outline colon(Digit digit, Cell cell) {
    List<Cell> cells = digit.cells(Digit.COLON);
    if (cells.size() == 1) {
      return dot(34, 0, 1).and(dot(78, 0, 1));
    }
    List<Cell> own = digit.colonDots();
    int index = own.indexOf(cell);
    return index == 0 ? dot(34, 0, 1) : dot(78, index - 1, own.size() - 1);
  }

  /** A dot, or one of its equal sectors. */
  private static Outline dot(double y, int sector, int sectors) {
    List<Outline.Point> corners = new ArrayList<>();
    int steps = Math.max(1, CORNERS_A_CIRCLE / sectors);
    for (int step = 0; step < steps + (sectors == 1 ? 0 : 1); step++) {
      double angle = 2 * Math.PI * (sector + (double) step / steps) / sectors;
      corners.add(
          new Outline.Point(
              DOT_X + DOT_RADIUS * Math.cos(angle), y - DOT_RADIUS * Math.sin(angle)));
    }
    if (sectors > 1) {
      corners.add(new Outline.Point(DOT_X, y));
    }
    return new Outline(List.of(corners));
  }

  private static Outline bar(int left, int right, int y) {
    return Outline.polygon(
        left, y, left + 6, y - 6, right - 6, y - 6, right, y, right - 6, y + 6, left + 6, y + 6);
  }

  private static Outline post(int x, int top, int bottom, int half) {
    return Outline.polygon(
        x,
        top,
        x + half,
        top + half,
        x + half,
        bottom - half,
        x,
        bottom,
        x - half,
        bottom - half,
        x - half,
        top + half);
  }
}
