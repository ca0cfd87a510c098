package dev.segbridge.io;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV as spreadsheets and instruments save it, a row at a time, in constant memory. */
public final class CsvReader implements Closeable {
  private static final int MAX_CELLS = 100_000;
  private static final int SNIFFED = 16_384;
  private static final int LONGEST_ROW = 1 << 20;

  /**
   * In order of preference. The comma is late, since in a file with tabs or semicolons it may be a
   * decimal sign.
   */
  private static final String DELIMITERS = "\t;|,，";

  /** One row. {@code line} is its line number, from 1. The cells are stripped of spaces. */
  public record Row(long line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final Path file;
  private final List<String> comments = new ArrayList<>();
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long sinceLastRow;

  private CsvReader(Path file, BufferedReader in) throws IOException {
    this.file = file;
    String head = peek(in);
    // sigrok starts with "; " comments, and Excel may start with "sep=;".
    while (head.matches("(?s)(; [^;\r\n]{6,}|sep=.|META [^\r\n]*)[\r\n].*")
        && comments.size() < 100) {
      comments.add(String.valueOf(in.readLine()));
      head = peek(in);
    }
    Reader limited =
        new java.io.FilterReader(in) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            sinceLastRow += length;
            if (sinceLastRow > LONGEST_ROW) {
              throw new InputException(
                  file
                      + ": a row is over the limit of 1 MiB. Is a quote left open, or is this not CSV?");
            }
            return super.read(buffer, offset, length);
          }
        };
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter(head))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(limited);
    records = parser.iterator();
  }

  public static CsvReader open(Path file) throws IOException {
    BufferedReader in = new BufferedReader(UserFiles.stream(file), 2 * SNIFFED);
    try {
      return new CsvReader(file, in);
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  /** Every row of a small sheet. */
  public static List<Row> readAll(Path file) {
    Reader text = new StringReader(UserFiles.read(file));
    try (CsvReader table = new CsvReader(file, new BufferedReader(text, 2 * SNIFFED))) {
      List<Row> rows = new ArrayList<>();
      long width = 0;
      for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
        rows.add(row.get());
        width = Math.max(width, row.get().cells().size());
        if (width * rows.size() > MAX_CELLS) {
          throw new InputException(
              file
                  + ": the sheet is over the limit of "
                  + MAX_CELLS
                  + " cells. Copy the table to a sheet of its own.");
        }
      }
      return rows;
    } catch (IOException failure) {
      throw UserFiles.cannot("read", file, failure);
    }
  }

  private static String peek(BufferedReader in) throws IOException {
    char[] head = new char[SNIFFED];
    in.mark(SNIFFED);
    int length = in.read(head);
    in.reset();
    return new String(head, 0, Math.max(0, length));
  }

  /**
   * Chooses the first delimiter that is on more than half as many lines as the most frequent one.
   */
  private static char delimiter(String head) {
    List<String> lines = head.replaceAll("\"[^\"]*\"", "").lines().toList();
    long[] counts =
        DELIMITERS
            .chars()
            .mapToLong(mark -> lines.stream().filter(line -> line.indexOf(mark) >= 0).count())
            .toArray();
    long most = Arrays.stream(counts).max().orElse(0);
    return DELIMITERS.charAt(
        IntStream.range(0, counts.length)
            .filter(i -> 2 * counts[i] > most)
            .findFirst()
            .orElse(DELIMITERS.indexOf(',')));
  }

  /** The comment lines that came before the first row. */
  public List<String> comments() {
    return comments;
  }

  /** The next row that is not blank. */
  public Optional<Row> next() {
    long line = 0;
    try {
      while (true) {
        line = comments.size() + parser.getCurrentLineNumber() + 1;
        if (!records.hasNext()) {
          return Optional.empty();
        }
        sinceLastRow = 0;
        List<String> cells = new ArrayList<>();
        records.next().forEach(cell -> cells.add(Names.plain(cell).strip()));
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          return Optional.of(new Row(line, cells));
        }
      }
    } catch (UncheckedIOException damaged) {
      throw new InputException(
          file + ":" + line + ": this is not valid CSV. Is a quote left open?", damaged);
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
