package dev.segbridge.mapping.table;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The pin-by-COM table of a glass drawing. It may be anywhere in a spreadsheet, with the pins as
 * columns or as rows.
 */
record GlassTable(List<Entry> entries, Map<String, String> commonOnPin) {

  private static final Pattern COMMON = Pattern.compile("(?:com|grid|gr|bp|dig|公共端)(\\d{0,2})");
  private static final Pattern PIN =
      Pattern.compile("(?:pin|p|引脚)?(\\d{1,4})(?:\\.0+)?|(seg|sg|s)\\d{1,4}");
  private static final Pattern NOTHING = Pattern.compile("[-/\\\\*.]*|n/?[ca]\\.?|n\\.c\\.?|空|无");

  /**
   * One cell of the table.
   *
   * @param pin a glass pin's number, or a name such as seg3
   * @param common such as com1
   */
  record Entry(String pin, String common, String label, String place) {}

  private record Field(String text, long line) {}

  static GlassTable read(Path file) {
    List<CsvReader.Row> rows = CsvReader.readAll(file);
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);

    IntFunction<List<Field>> across =
        row ->
            IntStream.range(0, width)
                .mapToObj(column -> new Field(rows.get(row).cell(column), rows.get(row).line()))
                .toList();
    IntFunction<List<Field>> down =
        column -> rows.stream().map(row -> new Field(row.cell(column), row.line())).toList();
    GlassTable upright = scan(file, IntStream.range(0, rows.size()).mapToObj(across).toList());
    GlassTable turned = scan(file, IntStream.range(0, width).mapToObj(down).toList());
    GlassTable table = turned.entries.size() > upright.entries.size() ? turned : upright;
    if (table.entries.isEmpty()) {
      throw new InputException(
          file
              + ": no pin table was found. It needs pin numbers along one edge, and COM1, COM2, ... along the other.");
    }
    return table;
  }

  /**
   * Reads each row as one of three things: a heading of pins, the entries of one common, or a
   * title.
   */
  private static GlassTable scan(Path file, List<List<Field>> rows) {
    GlassTable table = new GlassTable(new ArrayList<>(), new HashMap<>());
    List<String> pins = List.of();
    for (List<Field> row : rows) {
      int labelAt =
          IntStream.range(0, row.size())
              .filter(column -> common(row.get(column).text()).isPresent())
              .findFirst()
              .orElse(-1);
      List<String> heading = row.stream().map(field -> pin(field.text()).orElse("")).toList();
      long numbered = heading.stream().filter(pin -> !pin.isEmpty()).count();
      if (labelAt >= 0
          && labelAt < pins.size()
          && pins.get(labelAt).isEmpty()
          && !isHeading(row, labelAt)) {
        table.addRow(file, row, labelAt, pins);
      } else if (numbered > 0
          && row.stream().filter(field -> !field.text().isEmpty()).count() <= numbered + 2) {
        pins = heading;
      }
    }
    return table;
  }

  /** A second block's heading may have "COM" in its corner. */
  private static boolean isHeading(List<Field> row, int labelAt) {
    List<String> rest =
        row.subList(labelAt + 1, row.size()).stream()
            .map(Field::text)
            .filter(text -> !text.isEmpty())
            .toList();
    return !rest.isEmpty() && rest.stream().allMatch(text -> text.matches("\\d+"));
  }

  private void addRow(Path file, List<Field> row, int labelAt, List<String> pins) {
    String common = common(row.get(labelAt).text()).orElseThrow();
    for (int column = labelAt + 1; column < row.size(); column++) {
      Field field = row.get(column);
      String place = file + ":" + field.line();
      if (common(field.text()).isPresent()) {
        commonOnPin.put(pins.get(column), common);
      } else if (!NOTHING.matcher(field.text().toLowerCase(Locale.ROOT)).matches()) {
        entries.add(new Entry(pins.get(column), common, field.text(), place));
      }
    }
  }

  static Optional<String> common(String text) {
    Matcher name = COMMON.matcher(Names.key(text));
    return name.matches()
        ? Optional.of("com" + (name.group(1).isEmpty() ? 1 : Integer.parseInt(name.group(1))))
        : Optional.empty();
  }

  static Optional<String> pin(String text) {
    Matcher name = PIN.matcher(Names.key(text));
    if (!name.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        name.group(2) == null
            ? Integer.toString(Integer.parseInt(name.group(1)))
            : "seg" + Integer.parseInt(name.group().substring(name.group(2).length())));
  }
}
