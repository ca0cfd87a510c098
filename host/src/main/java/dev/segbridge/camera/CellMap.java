package dev.segbridge.camera;

import dev.segbridge.chip.spec.Cell;
import java.util.List;

/**
 * For each pixel of a camera's picture, the RAM cell that lights it. A cell may light several
 * separate areas.
 */
public final class CellMap {
  public static final int NO_CELL = -1;

  private final int width;
  private final int height;
  private final List<Cell> cells;
  private final short[] indexes;

  /**
   * {@code indexes} holds, row by row, each pixel's index in {@code cells}, or {@link #NO_CELL}. It
   * is not copied.
   */
  public CellMap(int width, int height, List<Cell> cells, short[] indexes) {
    this.width = width;
    this.height = height;
    this.cells = List.copyOf(cells);
    this.indexes = indexes;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public List<Cell> cells() {
    return cells;
  }

  public int indexAt(int x, int y) {
    return indexes[y * width + x];
  }
}
