package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.Markup;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.PanelGeometry;
import dev.segbridge.panel.draw.SvgPicture;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Draws a mapped panel as SVG, with each digit's number on it and each icon's name below it. An
 * icon and its name have the same colour, so that an icon inside another can be told from it.
 */
final class IconPicture {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#007a5a", "#a23b8f", "#8a6d00");
  private static final String SEGMENT = "#d5d9de";
  private static final String NUMBER = "#30363d";
  private static final int FONT_SIZE = 12;
  private static final double LETTER_WIDTH = 0.62 * FONT_SIZE;
  private static final String END = "</svg>";

  private final Map<Cell, List<Outline>> outlines;
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final StringBuilder labels = new StringBuilder();

  private IconPicture(Panel panel) {
    outlines = new PanelGeometry(panel).byCell();
  }

  static String draw(Panel panel) {
    IconPicture picture = new IconPicture(panel);
    for (int index = 0; index < panel.digits().size(); index++) {
      Digit digit = panel.digits().get(index);
      Set<Cell> bars = digit.cells();
      digit.cells(Digit.POINT).forEach(bars::remove);
      digit.cells(Digit.COLON).forEach(bars::remove);
      Outline.Bounds box = picture.bounds(bars);
      picture.label(Integer.toString(index + 1), box, (box.height() - FONT_SIZE) / 2, NUMBER);
    }
    Map<String, String> colours = new HashMap<>();
    panel
        .icons()
        .forEach(
            (name, cells) -> {
              String colour = COLOURS.get(colours.size() % COLOURS.size());
              colours.put(name, colour);
              Outline.Bounds box = picture.bounds(cells);
              picture.label(name, box, box.height(), colour);
            });
    String svg =
        SvgPicture.draw(
            panel,
            "#ffffff",
            (name, cell) ->
                new SvgPicture.Paint(
                    colours.getOrDefault(name, SEGMENT),
                    colours.containsKey(name),
                    panel.chip().pinout().name(cell)));
    return svg.substring(0, svg.lastIndexOf(END)) + picture.labels + END + "\n";
  }

  private Outline.Bounds bounds(Collection<Cell> cells) {
    return Outline.Bounds.of(
        cells.stream().flatMap(cell -> outlines.getOrDefault(cell, List.of()).stream()).toList());
  }

  /** Puts a text {@code below} the top of a shape, or above the shape if that place is taken. */
  private void label(String text, Outline.Bounds shape, double below, String colour) {
    double width = text.length() * LETTER_WIDTH;
    Rectangle2D place =
        new Rectangle2D.Double(
            shape.left() + (shape.width() - width) / 2, shape.top() + below, width, FONT_SIZE);
    if (taken.stream().anyMatch(place::intersects)) {
      // The picture's margin has room for only one line below the glass, so the others go up.
      place.setRect(place.getX(), shape.top() - FONT_SIZE - 2, width, FONT_SIZE);
    }
    while (place.getY() > FONT_SIZE && taken.stream().anyMatch(place::intersects)) {
      place.setRect(place.getX(), place.getY() - FONT_SIZE, width, FONT_SIZE);
    }
    taken.add(place);
    labels.append(
        "<text x=\""
            + Math.round(place.getCenterX())
            + "\" y=\""
            + Math.round(place.getMaxY() - 1)
            + "\" font-size=\""
            + FONT_SIZE
            + "\" fill=\""
            + colour
            + "\" stroke=\"#ffffff\" stroke-width=\"2\" paint-order=\"stroke\">"
            + Markup.escape(text)
            + "</text>\n");
  }
}
