package dev.segbridge.panel;

import dev.segbridge.chip.spec.Cell;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One character position.
 *
 * @param row the row of the panel that it is in, counted from 1
 * @param segments the cell of each segment that it has, by the names in {@link #NAMES}
 */
public record Digit(int row, Map<String, Cell> segments) {
  public static final String POINT = "dp";
  public static final String COLON = "colon";

  /**
   * The segments that only a 14-segment digit has. g1 and g2 replace g; h, j and k are above the
   * middle, and l, m and n are below it.
   */
  public static final List<String> FOURTEEN_ONLY =
      List.of("g1", "g2", "h", "j", "k", "l", "m", "n");

  public static final List<String> NAMES =
      List.of(
          "a", "b", "c", "d", "e", "f", "g", "g1", "g2", "h", "j", "k", "l", "m", "n", POINT,
          COLON);

  public boolean hasFourteen() {
    return !Collections.disjoint(segments.keySet(), FOURTEEN_ONLY);
  }

  /** The names of the segments whose cells are in {@code lit}. */
  public Set<String> litSegments(Set<Cell> lit) {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, Cell> segment : segments.entrySet()) {
      if (lit.contains(segment.getValue())) {
        names.add(segment.getKey());
      }
    }
    return names;
  }
}
