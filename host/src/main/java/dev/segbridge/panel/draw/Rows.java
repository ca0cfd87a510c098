package dev.segbridge.panel.draw;

import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Arranges a panel's digits in rows for drawing. */
final class Rows {
  private Rows() {}

  /** The digits' indexes, as one list per row, with at most {@code width} digits in a row. */
  static List<List<Integer>> of(Panel panel, int width) {
    Map<Integer, List<Integer>> byRow = new TreeMap<>();
    for (int index = 0; index < panel.digits().size(); index++) {
      byRow.computeIfAbsent(panel.digits().get(index).row(), row -> new ArrayList<>()).add(index);
    }
    List<List<Integer>> drawnRows = new ArrayList<>();
    for (List<Integer> row : byRow.values()) {
      for (int from = 0; from < row.size(); from += width) {
        drawnRows.add(row.subList(from, Math.min(row.size(), from + width)));
      }
    }
    return drawnRows;
  }
}
