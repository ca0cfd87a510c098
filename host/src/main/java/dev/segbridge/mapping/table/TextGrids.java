package dev.segbridge.mapping.table;

import dev.segbridge.io.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts text from a source comment, a Markdown page or a PDF into a grid. */
final class TextGrids {
  private static final Pattern COMMENT =
      Pattern.compile("^\\s*(?://[/!]?|/\\*+|\\*(?![*\\w])|#+(?=\\s)|;+(?=\\s)|>)|\\*/\\s*$");
  private static final Pattern BAR = Pattern.compile("[│┃║¦]");

  private TextGrids() {}

  /** The lines of a text, with spaces in place of the comment marks. */
  static List<String> lines(String text) {
    return text.lines()
        .map(line -> BAR.matcher(line).replaceAll("|"))
        .map(line -> COMMENT.matcher(line).replaceAll(mark -> mark.group().replaceAll("\\S", " ")))
        .toList();
  }

  /** Cuts each line where {@code separator} matches. */
  static Grid cut(String source, List<String> lines, String separator) {
    Pattern pattern = Pattern.compile(separator);
    List<CsvReader.Row> rows = new ArrayList<>();
    long cells = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        List<String> row = List.of(pattern.split(lines.get(i), Grid.MAX_CELLS + 1));
        cells += row.size();
        Grid.requireSize(source, cells);
        rows.add(new CsvReader.Row(i + 1L, row));
      }
    }
    return Grid.of(source, rows);
  }
}
