package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The bars that lie in one frame.
 *
 * @param bars the cell of each bar, by the bar's name
 * @param blobs the areas that those cells light in this digit
 * @param misfit the mean of {@link Stroke#misfit} over its cells
 */
record SeenDigit(DigitFrame frame, Map<String, Cell> bars, Set<Blob> blobs, double misfit) {
  static final List<String> OUTER = List.of("a", "b", "c", "d", "e", "f", "g");
  static final List<String> INNER = List.of("h", "j", "k", "l", "m", "n");

  /**
   * When a digit is turned over, each of these becomes the one that is as far from the other end.
   */
  private static final List<String> OPPOSITES =
      List.of(
          "a", "a1", "a2", "b", "c", "g1", "h", "j", "k", "g", "l", "m", "n", "g2", "f", "e", "d1",
          "d2", "d");

  /** The same digit, turned over if its right side is not towards {@code right}. */
  SeenDigit facing(Offset right) {
    if (frame.across().dot(right) >= 0) {
      return this;
    }
    Map<String, Cell> turned = new TreeMap<>();
    bars.forEach(
        (name, cell) ->
            turned.put(OPPOSITES.get(OPPOSITES.size() - 1 - OPPOSITES.indexOf(name)), cell));
    return new SeenDigit(frame.facing(right), turned, blobs, misfit);
  }

  /** The bars of a figure 8 that it lacks. If it has half of a bar, the other half is named. */
  List<String> missingOuter() {
    List<String> missing = new ArrayList<>();
    for (String bar : OUTER) {
      boolean left = bars.containsKey(bar + 1);
      boolean right = bars.containsKey(bar + 2);
      if (left != right) {
        missing.add(bar + (left ? 2 : 1));
      } else if (!left && !bars.containsKey(bar)) {
        missing.add(bar);
      }
    }
    return missing;
  }

  int outerCount() {
    return OUTER.size() - missingOuter().size();
  }

  List<String> missingInner() {
    return INNER.stream().filter(bar -> !bars.containsKey(bar)).toList();
  }

  Set<Cell> cells() {
    return new TreeSet<>(bars.values());
  }

  boolean hasTiedBars() {
    return cells().size() < bars.size();
  }

  /** Whether it can show only a 1. */
  boolean isHalfDigit() {
    return bars.keySet().equals(Set.of("b", "c"));
  }

  /** The names of the bars that a cell lights, in the usual order. */
  List<String> barsOf(Cell cell) {
    return Digit.NAMES.stream().filter(name -> cell.equals(bars.get(name))).toList();
  }

  /** The same digit with only the named bars. */
  SeenDigit only(Collection<String> names) {
    Map<String, Cell> kept = new TreeMap<>(bars);
    kept.keySet().retainAll(names);
    return new SeenDigit(
        frame,
        kept,
        blobs.stream().filter(blob -> kept.containsValue(blob.cell())).collect(Collectors.toSet()),
        misfit);
  }

  /** The mean width of a bar, in pixels. */
  double thickness() {
    double length = 0;
    for (String bar : bars.keySet()) {
      boolean level = "adg".indexOf(bar.charAt(0)) >= 0;
      length +=
          level
              ? frame.across().length() * (bar.length() == 1 ? 2 : 1)
              : frame.down().length() * (INNER.contains(bar) ? 0.6 : 1);
    }
    return Moments.of(blobs).area() / (0.8 * length);
  }
}
