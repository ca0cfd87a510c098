package dev.segbridge.panel.draw;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where each element of a panel is, as polygons in a picture whose top left corner is 0,0. The
 * panel's own outlines are scaled so that a digit is about as tall as a default one. Each cell that
 * has no outline gets its default shape, below them.
 */
public final class PanelGeometry {
  private static final int DIGITS_A_LINE = 10;
  private static final int PITCH = 92;
  private static final int LINE = 140;
  private static final int MARGIN = 24;
  private static final int ICON_HEIGHT = 30;
  private static final int ICON_LINE = 40;
  private static final double SLANT = Math.tan(Math.toRadians(5));
  private static final int SHORTEST_GLASS = 400;
  private static final int LONGEST_GLASS = 1600;

  private final Panel panel;
  private final Set<Cell> withoutOutline;
  private final Map<String, Outline> outlines = new LinkedHashMap<>();
  private final Set<String> badges = new HashSet<>();
  private int width;
  private int bottom;

  public PanelGeometry(Panel panel) {
    this.panel = panel;
    withoutOutline = panel.cellsWithoutOutline();
    if (!panel.outlines().isEmpty()) {
      addOwnOutlines();
    }
    addDigits();
    addIcons();
  }

  public int width() {
    return width + 2 * MARGIN;
  }

  public int height() {
    return bottom + MARGIN;
  }

  /**
   * The outline of each element, by name. Every wired cell has at least one. An element is left out
   * if another element of its cell stands for it, as the point does for the lower dot of a colon.
   */
  public Map<String, Outline> outlines() {
    return Collections.unmodifiableMap(outlines);
  }

  /** The outlines that each cell lights, in the order of the panel's elements. */
  public Map<Cell, List<Outline>> byCell() {
    Map<Cell, List<Outline>> byCell = new LinkedHashMap<>();
    panel
        .elements()
        .forEach(
            (name, cell) -> {
              Outline outline = outlines.get(name);
              if (outline != null) {
                byCell.computeIfAbsent(cell, key -> new ArrayList<>()).add(outline);
              }
            });
    return byCell;
  }

  /** Whether the element is an icon of unknown shape, which is drawn as a box for its name. */
  public boolean isBadge(String element) {
    return badges.contains(element);
  }

  private void addOwnOutlines() {
    Outline.Bounds glass = Outline.Bounds.of(panel.outlines().values());
    double longest = Math.max(glass.width(), glass.height());
    double digit = tallestDigit();
    double scale =
        Math.min(
            LONGEST_GLASS / longest,
            digit > 0 ? DigitShapes.HEIGHT / digit : SHORTEST_GLASS / longest);
    panel
        .outlines()
        .forEach(
            (name, outline) -> {
              outlines.put(
                  name,
                  outline.map(
                      point ->
                          new Outline.Point(
                              MARGIN + (point.x() - glass.left()) * scale,
                              MARGIN + (point.y() - glass.top()) * scale)));
            });
    width = (int) Math.ceil(glass.width() * scale);
    bottom = MARGIN + (int) Math.ceil(glass.height() * scale);
  }

  /** The height of the tallest digit that has an outline for more than one bar, or 0. */
  private double tallestDigit() {
    double tallest = 0;
    for (int index = 0; index < panel.digits().size(); index++) {
      List<Outline> bars = new ArrayList<>();
      for (String segment : panel.digits().get(index).segments().keySet()) {
        Outline outline = panel.outlines().get(Panel.segmentName(index, segment));
        if (outline != null && !Digit.isMark(segment)) {
          bars.add(outline);
        }
      }
      if (bars.size() > 1) {
        tallest = Math.max(tallest, Outline.Bounds.of(bars).height());
      }
    }
    return tallest;
  }

  private int nextTop() {
    return bottom == 0 ? MARGIN : bottom + LINE - DigitShapes.HEIGHT;
  }

  private void addDigits() {
    for (List<Integer> whole : Rows.of(panel, DIGITS_A_LINE)) {
      List<Integer> row =
          whole.stream()
              .filter(
                  index ->
                      panel.outlines().isEmpty()
                          || !Collections.disjoint(
                              withoutOutline, panel.digits().get(index).cells()))
              .toList();
      if (!row.isEmpty()) {
        int top = nextTop();
        for (int i = 0; i < row.size(); i++) {
          addDigit(row.get(i), MARGIN + 10 + i * PITCH, top);
        }
        width = Math.max(width, row.size() * PITCH);
        bottom = top + DigitShapes.HEIGHT;
      }
    }
  }

  private void addDigit(int index, int left, int top) {
    Digit digit = panel.digits().get(index);
    for (String segment : Digit.NAMES) {
      List<Cell> cells = digit.cells(segment);
      for (int part = 0; part < cells.size(); part++) {
        boolean drawnAsPoint =
            segment.equals(Digit.COLON) && !digit.colonDots().contains(cells.get(part));
        if (withoutOutline.contains(cells.get(part)) && !drawnAsPoint) {
          outlines.put(
              Panel.partName(Panel.segmentName(index, segment), part, cells.size()),
              DigitShapes.of(digit, segment, part)
                  .map(
                      point ->
                          new Outline.Point(
                              left + point.x() - SLANT * point.y(), top + point.y())));
        }
      }
    }
  }

  private void addIcons() {
    int x = 0;
    int top = nextTop();
    for (Map.Entry<String, List<Cell>> icon : panel.icons().entrySet()) {
      List<Cell> cells = icon.getValue();
      for (int part = 0; part < cells.size(); part++) {
        if (withoutOutline.contains(cells.get(part))) {
          String name = Panel.partName(icon.getKey(), part, cells.size());
          int length = 20 + name.codePoints().map(character -> character >= 0x2E80 ? 17 : 11).sum();
          width = Math.max(width, Math.max(4 * PITCH, length));
          if (x + length > width) {
            x = 0;
            top += ICON_LINE;
          }
          bottom = top + ICON_HEIGHT;
          outlines.put(name, badge(MARGIN + x, top, MARGIN + x + length, bottom));
          badges.add(name);
          x += length + 8;
        }
      }
    }
  }

  private static Outline badge(int left, int top, int right, int bottom) {
    int cut = 4;
    return Outline.polygon(
        left + cut,
        top,
        right - cut,
        top,
        right,
        top + cut,
        right,
        bottom - cut,
        right - cut,
        bottom,
        left + cut,
        bottom,
        left,
        bottom - cut,
        left,
        top + cut);
  }
}
