package dev.segbridge.panel.draw;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.Markup;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Draws a panel as SVG. Each segment and icon is a group with the class {@code seg} and its name in
 * {@code data-name}, so that a page can colour it or take clicks on it.
 */
public final class SvgPicture {
  private static final int DIGITS_A_LINE = 10;
  private static final int PITCH = 92;
  private static final int LINE = 140;
  private static final int MARGIN = 24;
  private static final int ICON_LINE = 40;

  /** The outline of each segment, as x y pairs in a digit of 64 x 112. */
  private static final Map<String, String> OUTLINES =
      Map.ofEntries(
          Map.entry("a", bar(8, 56, 6)),
          Map.entry("g", bar(8, 56, 56)),
          Map.entry("d", bar(8, 56, 106)),
          Map.entry("a1", bar(8, 31, 6)),
          Map.entry("a2", bar(33, 56, 6)),
          Map.entry("d1", bar(8, 31, 106)),
          Map.entry("d2", bar(33, 56, 106)),
          Map.entry("g1", bar(8, 31, 56)),
          Map.entry("g2", bar(33, 56, 56)),
          Map.entry("f", post(6, 8, 54, 6)),
          Map.entry("b", post(58, 8, 54, 6)),
          Map.entry("e", post(6, 58, 104, 6)),
          Map.entry("c", post(58, 58, 104, 6)),
          Map.entry("j", post(32, 14, 52, 4)),
          Map.entry("m", post(32, 60, 98, 4)),
          Map.entry("h", "14,14 18,14 26,38 26,48 22,48 14,24"),
          Map.entry("k", "50,14 46,14 38,38 38,48 42,48 50,24"),
          Map.entry("l", "14,98 18,98 26,74 26,64 22,64 14,88"),
          Map.entry("n", "50,98 46,98 38,74 38,64 42,64 50,88"));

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
    StringBuilder body = new StringBuilder();
    int width = panel.icons().isEmpty() ? 0 : 4 * PITCH;
    int y = MARGIN;
    for (List<Integer> row : Rows.of(panel, DIGITS_A_LINE)) {
      for (int i = 0; i < row.size(); i++) {
        body.append("<g transform=\"translate(")
            .append(MARGIN + 10 + i * PITCH)
            .append(' ')
            .append(y)
            .append(") skewX(-5)\">\n");
        for (Map.Entry<String, List<Cell>> segment :
            panel.digits().get(row.get(i)).segments().entrySet()) {
          String name = Panel.segmentName(row.get(i), segment.getKey());
          body.append(
              element(
                  name, painter.apply(name, segment.getValue().get(0)), shape(segment.getKey())));
        }
        body.append("</g>\n");
      }
      width = Math.max(width, row.size() * PITCH);
      y += LINE;
    }
    int x = 0;
    for (Map.Entry<String, List<Cell>> icon : panel.icons().entrySet()) {
      int length =
          20 + icon.getKey().codePoints().map(character -> character >= 0x2E80 ? 17 : 11).sum();
      if (x > 0 && x + length > width) {
        x = 0;
        y += ICON_LINE;
      }
      String badge =
          "<rect x=\""
              + (MARGIN + x)
              + "\" y=\""
              + y
              + "\" width=\""
              + length
              + "\" height=\"30\" rx=\"6\"/>"
              + "<text x=\""
              + (MARGIN + x + length / 2)
              + "\" y=\""
              + (y + 21)
              + "\" fill=\""
              + background
              + "\" stroke=\"none\">"
              + Markup.escape(icon.getKey())
              + "</text>";
      body.append(
          element(icon.getKey(), painter.apply(icon.getKey(), icon.getValue().get(0)), badge));
      width = Math.max(width, length);
      x += length + 8;
    }
    int height = y + (x > 0 ? 30 + MARGIN : -4);
    int total = width + 2 * MARGIN;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
        + total
        + " "
        + height
        + "\" width=\""
        + total
        + "\" height=\""
        + height
        + "\" font-family=\"monospace\" font-size=\"17\" font-weight=\"bold\" text-anchor=\"middle\" role=\"group\" aria-label=\""
        + Markup.escape(panel.name())
        + "\">\n"
        + "<rect width=\"100%\" height=\"100%\" rx=\"12\" fill=\""
        + background
        + "\"/>\n"
        + body
        + "</svg>\n";
  }

  private static String element(String name, Paint paint, String shape) {
    String safe = Markup.escape(name);
    return "<g class=\"seg"
        + (paint.lit() ? " lit" : "")
        + "\" data-name=\""
        + safe
        + "\" fill=\""
        + paint.fill()
        + "\"><title>"
        + safe
        + ": "
        + Markup.escape(paint.note())
        + "</title>"
        + shape
        + "</g>\n";
  }

  private static String shape(String segment) {
    return switch (segment) {
      case Digit.POINT -> dot(106);
      case Digit.COLON -> dot(34) + dot(78);
      default -> "<polygon points=\"" + OUTLINES.get(segment) + "\"/>";
    };
  }

  private static String dot(int y) {
    return "<circle cx=\"78\" cy=\"" + y + "\" r=\"6.5\"/>";
  }

  private static String bar(int left, int right, int y) {
    return points(
        left, y, left + 6, y - 6, right - 6, y - 6, right, y, right - 6, y + 6, left + 6, y + 6);
  }

  private static String post(int x, int top, int bottom, int half) {
    return points(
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

  private static String points(int... coordinates) {
    return Arrays.stream(coordinates).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
