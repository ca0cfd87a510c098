package dev.segbridge.mapping.table;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A file or a sheet, cut into rows and columns. All rows are equally long.
 *
 * @param source the file, and the sheet if it has one
 */
record Grid(String source, List<List<Field>> rows) {
  static final int MAX_CELLS = 100_000;

  /** A cell's text, and the line or row that it came from. */
  record Field(String text, long line) {}

  static Grid of(String source, List<CsvReader.Row> rows) {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    requireSize(source, (long) width * rows.size());
    return new Grid(
        source,
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, width)
                        .mapToObj(
                            column -> new Field(TableWords.clean(row.cell(column)), row.line()))
                        .toList())
            .toList());
  }

  static void requireSize(String source, long cells) {
    if (cells > MAX_CELLS) {
      throw new InputException(
          source
              + ": the sheet is over the limit of "
              + MAX_CELLS
              + " cells. Copy the table to a sheet of its own.");
    }
  }

  /** The same cells, with rows and columns exchanged. */
  Grid turned() {
    return new Grid(
        source,
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList());
  }

  String place(Field field) {
    return source + ":" + field.line();
  }
}
