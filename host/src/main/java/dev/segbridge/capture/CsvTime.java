package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/** Reads the time of a row of CSV: a number, or a date and time. */
final class CsvTime {
  private static final double LATEST_NANOS = 1e18;

  private CsvTime() {}

  /** A date and time is counted from {@code first}, which is the same cell of the first row. */
  static long nanos(Path file, CsvReader.Row row, int column, String first, double unitNanos) {
    String cell = row.cell(column);
    try {
      double nanos =
          cell.indexOf('T') > 0
              ? (double)
                  Duration.between(OffsetDateTime.parse(first), OffsetDateTime.parse(cell))
                      .toNanos()
              : Double.parseDouble(cell.replace(',', '.')) * unitNanos;
      if (Math.abs(nanos) < LATEST_NANOS) {
        return Math.round(nanos);
      }
    } catch (NumberFormatException | ArithmeticException | DateTimeParseException notATime) {
      // This is reported below, in the same way as a time that is out of range.
    }
    throw new InputException(
        file
            + ":"
            + row.line()
            + ": "
            + Names.quote(cell)
            + " is not a time. Remove the row, or export the capture again.");
  }
}
