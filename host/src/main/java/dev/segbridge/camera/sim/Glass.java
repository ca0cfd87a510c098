package dev.segbridge.camera.sim;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.PanelGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shapes on a panel's glass, in the units of {@link PanelGeometry}. */
final class Glass {
  /** The blank border between the outermost shapes and the bezel. */
  private static final double BORDER = 20;

  /** One shape. A cell may light several. */
  record Element(Cell cell, Outline outline, double area) {}

  private final List<Element> elements = new ArrayList<>();
  private final Set<Cell> cells;
  private final Outline.Bounds window;
  private final boolean led;
  private final int grids;

  Glass(Panel panel) {
    PanelGeometry geometry = new PanelGeometry(panel);
    Map<String, Outline> outlines = geometry.outlines();
    int icons = 0;
    for (Map.Entry<String, Cell> element : panel.elements().entrySet()) {
      Outline outline = outlines.get(element.getKey());
      if (outline != null) {
        Outline shape =
            geometry.isBadge(element.getKey()) ? IconShapes.of(icons++, outline.bounds()) : outline;
        elements.add(new Element(element.getValue(), shape, area(shape)));
      }
    }
    Outline.Bounds used =
        elements.isEmpty()
            ? new Outline.Bounds(0, 0, 1, 1)
            : Outline.Bounds.of(elements.stream().map(Element::outline).toList());
    window =
        new Outline.Bounds(
            used.left() - BORDER,
            used.top() - BORDER,
            used.width() + 2 * BORDER,
            used.height() + 2 * BORDER);
    cells = Set.copyOf(panel.cells());
    led = panel.chip().facts().led();
    grids = panel.chip().matrix(panel.settings()).coms().size();
  }

  /** Only the automatic exposure uses it, so a hole may count as area. */
  private static double area(Outline outline) {
    double area = 0;
    for (List<Outline.Point> polygon : outline.polygons()) {
      double twice = 0;
      Outline.Point from = polygon.get(polygon.size() - 1);
      for (Outline.Point to : polygon) {
        twice += from.x() * to.y() - to.x() * from.y();
        from = to;
      }
      area += Math.abs(twice) / 2;
    }
    return area;
  }

  List<Element> elements() {
    return elements;
  }

  Set<Cell> cells() {
    return cells;
  }

  /** The part of the glass that the bezel leaves open. */
  Outline.Bounds window() {
    return window;
  }

  boolean isLed() {
    return led;
  }

  /** How many grids the chip scans in the mode that this glass is made for. */
  int grids() {
    return grids;
  }

  /** The pixels for each of the glass's units, before a unit's own pose. */
  double scale(Conditions conditions) {
    return conditions.share(Condition.SPAN)
        * Math.min(conditions.width() / window.width(), conditions.height() / window.height());
  }
}
