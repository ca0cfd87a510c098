package dev.segbridge.chip.spec;

/** One output of a chip: a segment line, or a common (COM or GRID). */
public record DriveLine(boolean common, int number) {

  public static DriveLine seg(int number) {
    return new DriveLine(false, number);
  }

  public static DriveLine com(int number) {
    return new DriveLine(true, number);
  }

  public boolean carries(Cell cell) {
    return numberIn(cell) == number;
  }

  /** The number of the cell's line of this kind. */
  public int numberIn(Cell cell) {
    return common ? cell.com() : cell.seg();
  }

  /** The cell with its line of this kind replaced by this one. */
  public Cell move(Cell cell) {
    return common ? new Cell(cell.seg(), number) : new Cell(number, cell.com());
  }
}
