package dev.segbridge.mapping.camera;

import dev.segbridge.camera.CellMap;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.PanelGeometry;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Draws the cell map that a camera would give of a panel: turned, in perspective, and ragged. */
final class DrawnMap {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 480;

  private DrawnMap() {}

  static CellMap of(Panel panel, long seed, double degrees) {
    return of(new PanelGeometry(panel).byCell(), seed, degrees, false);
  }

  static CellMap of(Map<Cell, List<Outline>> shapes, long seed, double degrees, boolean mirrored) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Outline.Bounds glass =
        Outline.Bounds.of(shapes.values().stream().flatMap(List::stream).toList());
    boolean sideways = Math.abs(Math.sin(Math.toRadians(degrees))) > 0.7;
    double scale =
        0.78
            * Math.min(
                (sideways ? HEIGHT : WIDTH) / glass.width(),
                (sideways ? WIDTH : HEIGHT) / glass.height());
    double angle = Math.toRadians(degrees + 8 * random.nextDouble() - 4);
    double tiltX = (random.nextDouble() - 0.5) * 0.08 / (WIDTH / 2.0);
    double tiltY = (random.nextDouble() - 0.5) * 0.08 / (HEIGHT / 2.0);
    // A glow makes the bars fatter, until neighbours touch.
    float glow = random.nextBoolean() ? 0 : 3 * random.nextFloat();
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setStroke(new BasicStroke(glow, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    List<Cell> cells = List.copyOf(shapes.keySet());
    for (boolean core : List.of(false, true)) {
      for (int index = 0; index < cells.size(); index++) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Outline.Point> polygon :
            shapes.get(cells.get(index)).stream()
                .flatMap(one -> one.polygons().stream())
                .toList()) {
          for (int i = 0; i < polygon.size(); i++) {
            double x =
                (polygon.get(i).x() - glass.left() - glass.width() / 2)
                    * (mirrored ? -scale : scale);
            double y = (polygon.get(i).y() - glass.top() - glass.height() / 2) * scale;
            double depth = 1 + tiltX * x + tiltY * y;
            double column = WIDTH / 2.0 + (x * Math.cos(angle) - y * Math.sin(angle)) / depth;
            double row = HEIGHT / 2.0 + (x * Math.sin(angle) + y * Math.cos(angle)) / depth;
            if (i == 0) {
              path.moveTo(column, row);
            } else {
              path.lineTo(column, row);
            }
          }
          path.closePath();
        }
        graphics.setColor(new Color(index + 1));
        if (core) {
          graphics.fill(path);
        } else if (glow > 0) {
          graphics.draw(path);
        }
      }
    }
    graphics.dispose();
    return new CellMap(WIDTH, HEIGHT, cells, ragged(image, random));
  }

  /** One pixel in five takes the cell of a neighbour. */
  private static short[] ragged(BufferedImage image, Random random) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int[] steps = {1, -1, WIDTH, -WIDTH};
    short[] indexes = new short[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      int draw = random.nextInt(20);
      int from = Math.floorMod(i + (draw < steps.length ? steps[draw] : 0), pixels.length);
      indexes[i] = (short) ((pixels[from] & 0xFFFF) - 1);
    }
    return indexes;
  }
}
