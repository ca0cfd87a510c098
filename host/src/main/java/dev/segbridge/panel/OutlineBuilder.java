package dev.segbridge.panel;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers and checks the outlines of a panel that is already wired. Each error names its place. */
public final class OutlineBuilder {
  /** With this many points, a written panel still fits in the size limit of a file. */
  public static final int MAX_POINTS = 30_000;

  private final Panel panel;
  private final Map<String, String> elementsByKey = new HashMap<>();
  private final Map<String, Outline> outlines = new HashMap<>();
  private long points;

  public OutlineBuilder(Panel panel) {
    this.panel = panel;
    panel.elements().keySet().forEach(name -> elementsByKey.put(Names.key(name), name));
  }

  /**
   * Gives an element its outline. A name that stands for one cell, such as 1b+1c or SEG0/COM3,
   * gives the outline to that cell's first element.
   */
  public OutlineBuilder add(String name, Outline outline, String place) {
    points += outline.points().count();
    if (points > MAX_POINTS) {
      throw new InputException(
          place
              + ": a panel's outlines have at most "
              + MAX_POINTS
              + " points in all. Simplify them.");
    }
    String element = Places.get(place, () -> element(name));
    Places.run(place, outline::check);
    if (outlines.putIfAbsent(element, outline) != null) {
      throw new InputException(
          place
              + ": "
              + element
              + " has two outlines. Give it one, with a semicolon between its polygons.");
    }
    return this;
  }

  private String element(String name) {
    String exact = elementsByKey.get(Names.key(name));
    if (exact != null) {
      return exact;
    }
    List<Cell> cells = panel.find(name);
    List<String> elements = panel.namesOf(Set.copyOf(cells));
    if (elements.isEmpty()) {
      throw new InputException(
          Names.quote(name)
              + " is not a segment or an icon of this panel. Correct the name, or remove its outline.");
    }
    if (cells.size() > 1) {
      throw new InputException(
          Names.quote(name)
              + " has several cells. Give each part its own outline: "
              + String.join(", ", elements)
              + ".");
    }
    return elements.get(0);
  }

  /** The panel with these outlines in place of any that it had. */
  public Panel build() {
    Map<String, Outline> ordered = new LinkedHashMap<>();
    panel.elements().keySet().stream()
        .filter(outlines::containsKey)
        .forEach(name -> ordered.put(name, outlines.get(name)));
    return panel.withOutlines(Collections.unmodifiableMap(ordered));
  }
}
