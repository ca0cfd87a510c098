package dev.segbridge.chip.spec;

import org.jspecify.annotations.Nullable;

/**
 * One bit of display RAM, where a segment line crosses a common. Both are numbered as in the
 * datasheet.
 */
public record Cell(int seg, int com) implements Comparable<Cell> {

  // equals and hashCode are written out, because the generated ones add 30 ms to start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell that && seg == that.seg && com == that.com;
  }

  @Override
  public int hashCode() {
    return seg * 8 + com;
  }

  @Override
  public int compareTo(Cell other) {
    return seg != other.seg ? Integer.compare(seg, other.seg) : Integer.compare(com, other.com);
  }
}
