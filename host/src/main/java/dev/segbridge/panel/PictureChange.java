package dev.segbridge.panel;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A change to part of the picture: {@code erased} goes dark, and then {@code lit} lights. */
public record PictureChange(Set<Cell> erased, Set<Cell> lit) {

  /** The names of a bar's icons or segments, from the lowest level up. */
  public static List<String> barParts(Panel panel, String bar) {
    Map<String, List<String>> bars = panel.textLayout().bars();
    if (bars.isEmpty()) {
      throw new InputException(
          panel.name()
              + " has no bars. List a bar's icons under `bars` in a panel file of version 2, or switch them with `icon`.");
    }
    return bars.getOrDefault(Names.pick(bar, bars.keySet(), "a bar of " + panel.name()), List.of());
  }

  /** Lights the first {@code level} parts of a bar, and no others of it. */
  public static PictureChange level(Panel panel, String bar, int level) {
    List<String> parts = barParts(panel, bar);
    if (level < 0 || level > parts.size()) {
      throw new InputException(
          "The bar "
              + Names.quote(bar)
              + " has no level "
              + level
              + ". Choose from 0 to "
              + parts.size()
              + ".");
    }
    PictureChange change = new PictureChange(new HashSet<>(), new HashSet<>());
    for (int part = 0; part < parts.size(); part++) {
      (part < level ? change.lit : change.erased).addAll(panel.cells(parts.get(part)));
    }
    return change;
  }
}
