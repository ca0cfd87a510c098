package dev.segbridge.rig.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Names;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The shapes of a panel's segments, as strokes with round ends. They owe nothing to the product's
 * drawings. A digit is 10 wide and 18 high.
 */
final class GlassShapes {
  private static final double PITCH = 17;
  private static final double ROW_PITCH = 26;
  private static final double SLANT = 0.12;
  private static final int DIGITS_A_ROW = 10;

  /** Each bar's name, and then x and y of its two ends. */
  private static final String BARS =
      "a 0 0 10 0,b 10 0 10 9,c 10 9 10 18,d 0 18 10 18,e 0 9 0 18,f 0 0 0 9,g 0 9 10 9,"
          + "g1 0 9 5 9,g2 5 9 10 9,a1 0 0 5 0,a2 5 0 10 0,d1 0 18 5 18,d2 5 18 10 18,"
          + "h 1 1 4.3 8,j 5 0.5 5 9,k 9 1 5.7 8,n 5.7 10 9 17,m 5 9 5 17.5,l 4.3 10 1 17";

  record Mark(String name, List<Cell> cells, Shape shape) {}

  private GlassShapes() {}

  static List<Mark> of(Panel panel) {
    List<Mark> marks = new ArrayList<>();
    int column = 0;
    int row = 0;
    for (int i = 0; i < panel.digits().size(); i++, column++) {
      Digit digit = panel.digits().get(i);
      if (i > 0 && (column == DIGITS_A_ROW || digit.row() != panel.digits().get(i - 1).row())) {
        column = 0;
        row++;
      }
      AffineTransform place = AffineTransform.getTranslateInstance(column * PITCH, row * ROW_PITCH);
      place.shear(-SLANT, 0);
      for (Map.Entry<String, List<Cell>> segment : digit.segments().entrySet()) {
        String name = segment.getKey();
        List<Cell> cells = segment.getValue();
        String full = Panel.segmentName(i, name);
        if (name.equals(Digit.COLON)) {
          marks.add(
              new Mark(full, cells.subList(0, 1), place.createTransformedShape(dot(13.5, 5))));
          marks.add(
              new Mark(
                  full,
                  cells.subList(cells.size() - 1, cells.size()),
                  place.createTransformedShape(dot(13.5, 12))));
        } else {
          Shape shape =
              name.equals(Digit.POINT)
                  ? dot(13.2, 18)
                  : bar(name, digit.hasFourteen() ? 1.2f : 1.9f);
          marks.add(new Mark(full, cells, place.createTransformedShape(shape)));
        }
      }
    }
    int iconsARow = 2 * Math.max(3, Math.min(DIGITS_A_ROW, panel.digits().size()));
    int count = 0;
    for (Map.Entry<String, List<Cell>> icon : panel.icons().entrySet()) {
      for (Cell cell : icon.getValue()) {
        AffineTransform place =
            AffineTransform.getTranslateInstance(
                count % iconsARow * PITCH / 2, -9 - count / iconsARow * 8);
        marks.add(
            new Mark(icon.getKey(), List.of(cell), place.createTransformedShape(icon(count++))));
      }
    }
    return marks;
  }

  private static Shape dot(double x, double y) {
    return new Ellipse2D.Double(x - 1.15, y - 1.15, 2.3, 2.3);
  }

  private static Shape bar(String name, float thickness) {
    double[] ends =
        Names.split(BARS, ",").stream()
            .map(bar -> Names.split(bar, " "))
            .filter(words -> words.get(0).equals(name))
            .flatMap(words -> words.stream().skip(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double dx = ends[2] - ends[0];
    double dy = ends[3] - ends[1];
    double inset = 0.95 * thickness / Math.hypot(dx, dy);
    return new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        .createStrokedShape(
            new Line2D.Double(
                ends[0] + dx * inset,
                ends[1] + dy * inset,
                ends[2] - dx * inset,
                ends[3] - dy * inset));
  }

  /** A ring, a triangle, three stripes, or a block. */
  private static Shape icon(int number) {
    Path2D shape = new Path2D.Double();
    switch (number % 4) {
      case 0 ->
          shape.append(
              new BasicStroke(1.2f).createStrokedShape(new Ellipse2D.Double(0.6, 0.6, 3.8, 3.8)),
              false);
      case 1 -> {
        shape.moveTo(0, 0);
        shape.lineTo(5, 2.5);
        shape.lineTo(0, 5);
        shape.closePath();
      }
      case 2 -> {
        for (int stripe = 0; stripe < 3; stripe++) {
          shape.append(new Rectangle2D.Double(2 * stripe, 2 - stripe, 1.2, 3 + stripe), false);
        }
      }
      default -> shape.append(new Rectangle2D.Double(0, 1.5, 5, 2), false);
    }
    return shape;
  }

  /** The shape without this share of its length. */
  static Shape shortened(Shape shape, double missing) {
    Rectangle2D box = shape.getBounds2D();
    boolean wide = box.getWidth() > box.getHeight();
    Area rest = new Area(shape);
    rest.subtract(
        new Area(
            new Rectangle2D.Double(
                box.getX(),
                box.getY(),
                box.getWidth() * (wide ? missing : 1),
                box.getHeight() * (wide ? 1 : missing))));
    return rest;
  }
}
