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

  /** The cell's common if this line is a common, and otherwise its segment line. */
  public int numberIn(Cell cell) {
    return common ? cell.com() : cell.seg();
  }

  /** Moves a cell onto this line. The cell keeps its other line. */
  public Cell move(Cell cell) {
    return common ? new Cell(cell.seg(), number) : new Cell(number, cell.com());
  }
}
