package dev.segbridge.panel.draw;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.Markup;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a panel as SVG. What each cell lights is a group with the class {@code seg} and the name of
 * its first element in {@code data-name}, so that a page can colour it or take clicks on it.
 */
public final class SvgPicture {
  /** The colour of one element, and the words shown when the pointer rests on it. */
  public record Paint(String fill, boolean lit, String note) {}

  private SvgPicture() {}

  public static String draw(Panel panel, Set<Cell> lit) {
    boolean led = panel.chip().facts().led();
    return draw(
        panel,
        led ? "#140d0d" : "#c3cfb4",
        (name, cell) -> {
          boolean on = lit.contains(cell);
          String fill = led ? (on ? "#ff3b2f" : "#33201f") : (on ? "#141a12" : "#b2bea4");
          return new Paint(fill, on, panel.chip().pinout().name(cell));
        });
  }

  public static String draw(
      Panel panel, String background, BiFunction<String, Cell, Paint> painter) {
    PanelGeometry geometry = new PanelGeometry(panel);
    Map<Cell, List<String>> names = new HashMap<>();
    panel
        .elements()
        .forEach((name, cell) -> names.computeIfAbsent(cell, key -> new ArrayList<>()).add(name));
    StringBuilder body = new StringBuilder();
    geometry
        .byCell()
        .forEach(
            (cell, outlines) -> {
              List<String> tied = names.getOrDefault(cell, List.of());
              String name = tied.get(0);
              String shapes =
                  outlines.stream()
                      .flatMap(SvgPicture::pieces)
                      .map(SvgPicture::path)
                      .collect(Collectors.joining());
              String label =
                  geometry.isBadge(name) ? label(name, outlines.get(0).bounds(), background) : "";
              body.append(group(tied, painter.apply(name, cell), shapes + label));
            });
    int total = geometry.width();
    int height = geometry.height();
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
        + total
        + " "
        + height
        + "\" width=\""
        + total
        + "\" height=\""
        + height
        + "\" fill-rule=\"evenodd\" font-family=\"monospace\" font-size=\"17\" font-weight=\"bold\" text-anchor=\"middle\" role=\"group\" aria-label=\""
        + Markup.escape(panel.name())
        + "\">\n"
        + "<rect width=\"100%\" height=\"100%\" rx=\"12\" fill=\""
        + background
        + "\"/>\n"
        + body
        + "</svg>\n";
  }

  private static String group(List<String> names, Paint paint, String shapes) {
    return "<g class=\"seg%s\" data-name=\"%s\" fill=\"%s\"><title>%s: %s</title>%s</g>\n"
        .formatted(
            paint.lit() ? " lit" : "",
            Markup.escape(names.get(0)),
            paint.fill(),
            Markup.escape(String.join("+", names)),
            Markup.escape(paint.note()),
            shapes);
  }

  /**
   * Polygons that lie one below another, such as the dots of a colon, are separate shapes. Others
   * stay together, because one may be a hole in another.
   */
  private static Stream<Outline> pieces(Outline outline) {
    List<Outline> pieces =
        outline.polygons().stream().map(polygon -> new Outline(List.of(polygon))).toList();
    for (int i = 1; i < pieces.size(); i++) {
      Outline.Bounds above = pieces.get(i - 1).bounds();
      if (pieces.get(i).bounds().top() < above.top() + above.height()) {
        return Stream.of(outline);
      }
    }
    return pieces.stream();
  }

  private static String path(Outline outline) {
    return "<path d=\"M" + outline.text().replace("; ", "Z M") + "Z\"/>";
  }

  private static String label(String name, Outline.Bounds box, String colour) {
    return "<text x=\""
        + Math.round(box.left() + box.width() / 2)
        + "\" y=\""
        + Math.round(box.top() + 21)
        + "\" fill=\""
        + colour
        + "\" stroke=\"none\">"
        + Markup.escape(name)
        + "</text>";
  }
}
