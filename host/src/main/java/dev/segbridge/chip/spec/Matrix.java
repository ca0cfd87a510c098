package dev.segbridge.chip.spec;

import java.util.ArrayList;
import java.util.List;

/**
 * The drive lines that a chip has in one mode.
 *
 * @param mode the name of the mode in messages, such as "7-grid mode"
 */
public record Matrix(String mode, List<Integer> segs, List<Integer> coms) {

  /** From {@code first} to {@code last}, both included. */
  public static List<Integer> range(int first, int last) {
    List<Integer> numbers = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      numbers.add(number);
    }
    return numbers;
  }

  public List<Integer> numbers(boolean common) {
    return common ? coms : segs;
  }

  public boolean has(DriveLine line) {
    return numbers(line.common()).contains(line.number());
  }

  /** Every cell, ordered by segment line and then by common. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int seg : segs) {
      for (int com : coms) {
        cells.add(new Cell(seg, com));
      }
    }
    return cells;
  }
}
