package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.Markup;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.PanelGeometry;
import dev.segbridge.panel.draw.SvgPicture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws a mapped panel with the number of each icon and each digit, as SVG. */
final class IconPicture {
  private static final String ICON = "#f5a623";
  private static final String SEGMENT = "#d5d9de";
  private static final String END = "</svg>";

  private IconPicture() {}

  static String draw(Panel panel) {
    String svg =
        SvgPicture.draw(
            panel,
            "#ffffff",
            (name, cell) -> {
              boolean icon = panel.icons().containsKey(name);
              return new SvgPicture.Paint(
                  icon ? ICON : SEGMENT, icon, panel.chip().pinout().name(cell));
            });
    Map<Cell, List<Outline>> outlines = new PanelGeometry(panel).byCell();
    StringBuilder labels = new StringBuilder();
    for (int index = 0; index < panel.digits().size(); index++) {
      List<Outline> bars = new ArrayList<>();
      panel
          .digits()
          .get(index)
          .segments()
          .forEach(
              (name, cells) -> {
                if (!Digit.isMark(name)) {
                  bars.addAll(outlines.getOrDefault(cells.get(0), List.of()));
                }
              });
      labels.append(label(Integer.toString(index + 1), bars, "#59636e"));
    }
    panel
        .icons()
        .forEach(
            (name, cells) ->
                labels.append(
                    label(name, outlines.getOrDefault(cells.get(0), List.of()), "#000000")));
    return svg.substring(0, svg.lastIndexOf(END)) + labels + END + "\n";
  }

  /** The text stands on a white copy of itself, so that it can be read on any shape. */
  private static String label(String text, List<Outline> shapes, String colour) {
    Outline.Bounds box = Outline.Bounds.of(shapes);
    String start =
        "<text font-size=\"13\" x=\""
            + Math.round(box.left() + box.width() / 2)
            + "\" y=\""
            + Math.round(box.top() + box.height() / 2 + 4)
            + "\" ";
    String end = ">" + Markup.escape(text) + "</text>\n";
    return start
        + "stroke=\"#ffffff\" stroke-width=\"3\""
        + end
        + start
        + "fill=\""
        + colour
        + "\""
        + end;
  }
}
