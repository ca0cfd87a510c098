package dev.segbridge.mapping.table;

import dev.segbridge.mapping.table.Grid.Field;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds a table that has a column for each pin and a row for each common. It may be anywhere in the
 * grid, and may be wrapped into several blocks.
 */
final class MatrixFinder {
  /** Rows that name the pins, and the rows of labels under them. */
  private record Block(List<List<Field>> headings, List<List<Field>> body) {
    Block() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Grid grid;
  private final GlassTable table;

  private MatrixFinder(Grid grid, String layout) {
    this.grid = grid;
    this.table = new GlassTable(layout);
  }

  static GlassTable find(Grid grid, String layout) {
    MatrixFinder finder = new MatrixFinder(grid, layout);
    finder.blocks().forEach(finder::read);
    return finder.table;
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    List<List<Field>> others = new ArrayList<>();
    Block block = new Block();
    for (List<Field> named : withNamedCommons()) {
      List<Field> row = withNumberedPins(named);
      boolean address = isAddressRow(row);
      if (address || isHeading(row, !block.headings().isEmpty())) {
        if (!block.body().isEmpty()) {
          blocks.add(block);
          block = new Block();
        }
        boolean trailing =
            address
                && block.headings().isEmpty()
                && !blocks.isEmpty()
                && blocks.get(blocks.size() - 1).headings().stream()
                    .noneMatch(MatrixFinder::isAddressRow);
        (trailing ? blocks.get(blocks.size() - 1) : block).headings().add(row);
      } else if (!block.headings().isEmpty() && count(row, TableWords::isCommon) > 0) {
        block.body().add(row);
      } else {
        others.add(row);
      }
    }
    if (!block.body().isEmpty()) {
      blocks.add(block);
    } else if (!blocks.isEmpty()) {
      // Names may also follow the labels, but then they do not replace the first names.
      blocks.get(blocks.size() - 1).headings().addAll(0, block.headings());
    }
    others.forEach(row -> table.unused(grid, row));
    return blocks;
  }

  /** Spells out a common that is given as 0 or C0, under or beside the title COM. */
  private List<List<Field>> withNamedCommons() {
    if (grid.rows().stream()
        .anyMatch(
            row -> count(row, text -> TableWords.isCommon(text) && text.matches(".*\\d.*")) > 0)) {
      return grid.rows();
    }
    List<List<Field>> rows = new ArrayList<>();
    Set<Integer> titled = new HashSet<>();
    int abbreviated = columnOfAbbreviatedCommons();
    for (List<Field> row : grid.rows()) {
      List<Field> named = new ArrayList<>(row);
      boolean labelled = count(row, TableWords::isSegment) > 1;
      for (int column = 0; column < row.size(); column++) {
        String key = Names.key(row.get(column).text());
        if (key.equals("com") && !labelled) {
          titled.add(column);
        } else if (labelled
            && key.matches("\\d")
            && column > 0
            && Names.key(row.get(column - 1).text()).equals("com")) {
          named.set(column - 1, new Field("", row.get(column).line()));
          named.set(column, new Field("COM" + key, row.get(column).line()));
        } else if ((titled.contains(column) && key.matches("c?\\d"))
            || (column == abbreviated && key.matches("(c|bit)\\d"))) {
          named.set(column, new Field("COM" + TableWords.number(key), row.get(column).line()));
        }
      }
      rows.add(named);
    }
    return rows;
  }

  /**
   * The column before all labels that holds C0, C1, ..., or -1. In a table of RAM addresses, it may
   * hold bit0 to bit3: an LCD chip with four commons keeps one pin in each address.
   */
  private int columnOfAbbreviatedCommons() {
    List<List<Field>> columns = grid.turned().rows();
    boolean addressed = grid.rows().stream().anyMatch(MatrixFinder::isAddressRow);
    for (int index = 0; index < columns.size(); index++) {
      List<Field> column = columns.get(index);
      if (count(column, text -> TableWords.isSegment(text) && !text.matches("[Cc]\\d")) > 0) {
        break;
      }
      List<String> names =
          column.stream()
              .map(field -> Names.key(field.text()))
              .filter(key -> key.matches("(c|bit)\\d"))
              .distinct()
              .toList();
      String usable = addressed ? "c\\d|bit[0-3]" : "c\\d";
      if (names.size() > 1
          && names.stream().allMatch(key -> key.matches(usable))
          && columns.stream().anyMatch(other -> count(other, TableWords::isCertainSegment) > 0)) {
        table.notes.add(
            grid.source()
                + ": assuming that "
                + TableWords.some(names)
                + " are the commons with those numbers.");
        return index;
      }
    }
    return -1;
  }

  /** Gives pins that are called A, B, ... the numbers 1, 2, ... */
  private List<Field> withNumberedPins(List<Field> row) {
    if (!TableWords.areLetteredPins(
        row.stream().map(Field::text).filter(text -> !text.isEmpty()).toList())) {
      return row;
    }
    table.notes.add(
        grid.place(row.get(0))
            + ": the pins have letters. A is taken as pin 1, B as pin 2, and so on.");
    return row.stream()
        .map(
            field ->
                field.text().length() == 1
                    ? new Field(
                        Integer.toString(Character.toUpperCase(field.text().charAt(0)) - 'A' + 1),
                        field.line())
                    : field)
        .toList();
  }

  private static boolean isAddressRow(List<Field> row) {
    return count(row, TableWords::isAddressTitle) > 0
        && count(row, text -> TableWords.address(text).isPresent()) > 0
        && count(row, TableWords::isCommon) == 0;
  }

  private static boolean isHeading(List<Field> row, boolean underHeading) {
    long pins = count(row, TableWords::isPin);
    long commons = count(row, TableWords::isCommon);
    // Words before the first of several pins are titles, of which a sheet may have many.
    long words =
        row.stream()
            .map(Field::text)
            .dropWhile(text -> pins > 1 && commons == 0 && !TableWords.isPin(text))
            .filter(
                text ->
                    !TableWords.isBlank(text)
                        && !TableWords.isPin(text)
                        && !TableWords.isCommon(text))
            .distinct()
            .count();
    if (pins == 0 || words > Math.max(2, pins) || count(row, TableWords::isCertainSegment) > 0) {
      return false;
    }
    // In the row of a common, S1 and P1 are labels.
    return commons == 0
        || !underHeading
        || (count(row, TableWords::isSegment) == 0
            && (words == 0 || commons > 1)
            && count(row, text -> text.matches("(?i)[sp]\\d+")) == 0);
  }

  private void read(Block block) {
    List<Integer> labelled =
        IntStream.range(0, block.body().get(0).size())
            .filter(
                column ->
                    block.body().stream()
                        .anyMatch(row -> TableWords.isSegment(row.get(column).text())))
            .boxed()
            .toList();
    ToLongFunction<List<Field>> cover =
        row -> labelled.stream().filter(column -> TableWords.isPin(row.get(column).text())).count();
    List<Field> heading = block.headings().get(0);
    for (List<Field> row : block.headings()) {
      if (isAddressRow(heading)
          || (!isAddressRow(row) && cover.applyAsLong(row) >= cover.applyAsLong(heading))) {
        heading = row;
      }
    }
    boolean numbered =
        block.headings().stream()
            .anyMatch(
                row ->
                    !isAddressRow(row)
                        && !isSegRow(row)
                        && count(row, text -> text.matches("\\d+")) > 0);
    List<String> pins = pins(heading, numbered);
    for (List<Field> row : block.headings()) {
      if (isAddressRow(row)) {
        List<Optional<Integer>> addresses = addresses(row);
        for (int column = 0; column < pins.size(); column++) {
          String pin = pins.get(column);
          addresses.get(column).ifPresent(address -> table.addresses.put(pin, address));
        }
      } else if (!row.equals(heading)
          && !(names(row) == names(heading) && addOtherNames(pins, row))) {
        table.unused(grid, row);
      }
    }
    Map<Integer, List<Field>> outside = new TreeMap<>();
    for (List<Field> row : block.body()) {
      readRow(row, pins, outside);
    }
    for (Map.Entry<Integer, List<Field>> column : outside.entrySet()) {
      column.getValue().add(0, heading.get(column.getKey()));
      table.unused(grid, column.getValue());
    }
  }

  /** The pin of each column. Beside a row of pin numbers, the 7 in a row titled SEG means SEG7. */
  private static List<String> pins(List<Field> heading, boolean besideNumbers) {
    if (isAddressRow(heading)) {
      return addresses(heading).stream()
          .map(address -> address.map(String::valueOf).orElse(""))
          .toList();
    }
    boolean named = besideNumbers && isSegRow(heading);
    return heading.stream()
        .map(
            field ->
                TableWords.pin(field.text())
                    .map(pin -> named ? "seg" + TableWords.number(pin) : pin)
                    .orElse(""))
        .toList();
  }

  private static boolean isSegRow(List<Field> row) {
    return count(row, text -> Names.key(text).matches(".*seg(ment)?s?(pin|line|no\\.?)?")) > 0;
  }

  /** If one address is written as 0A, then all are hexadecimal. */
  private static List<Optional<Integer>> addresses(List<Field> row) {
    boolean hex = count(row, text -> text.matches("\\d?[a-fA-F]")) > 0;
    return row.stream()
        .map(
            field ->
                TableWords.address(
                    field.text() + (hex && field.text().matches("\\p{XDigit}{1,2}") ? "h" : "")))
        .toList();
  }

  /** Takes a second heading, if one of the two has numbers and the other has names such as SEG3. */
  private boolean addOtherNames(List<String> pins, List<Field> row) {
    List<String> others = pins(row, true);
    boolean added = false;
    for (int column = 0; column < pins.size(); column++) {
      String pin = pins.get(column);
      String other = others.get(column);
      if (!pin.isEmpty() && !other.isEmpty() && pin.startsWith("seg") != other.startsWith("seg")) {
        added |= table.otherName.putIfAbsent(pin, other) == null;
      }
    }
    return added;
  }

  private void readRow(List<Field> row, List<String> pins, Map<Integer, List<Field>> outside) {
    List<Integer> named =
        IntStream.range(0, row.size())
            .filter(column -> TableWords.isCommon(row.get(column).text()))
            .boxed()
            .toList();
    List<Integer> atEdge = named.stream().filter(column -> pins.get(column).isEmpty()).toList();
    if (atEdge.isEmpty()
        && named.stream()
                .map(column -> TableWords.common(row.get(column).text()))
                .distinct()
                .count()
            > 1) {
      table.unused(grid, row);
      return;
    }
    String common =
        TableWords.common(row.get((atEdge.isEmpty() ? named : atEdge).get(0)).text()).orElseThrow();
    boolean inside = false;
    for (int column = 0; column < row.size(); column++) {
      Field field = row.get(column);
      String pin = pins.get(column);
      Optional<String> name = TableWords.common(field.text());
      if (name.isPresent() && !pin.isEmpty()) {
        table.commonOnPin.put(pin, common);
      } else if (name.isPresent()) {
        // A further block starts here, and its commons may be in another order.
        common = inside ? name.get() : common;
      } else if (!pin.isEmpty()) {
        inside = true;
        table.add(pin, common, field.text(), grid.place(field));
      } else if (TableWords.isCertainSegment(field.text())) {
        table.errors.add(
            grid.place(field)
                + ": "
                + Names.quote(field.text())
                + " stands under no pin number. Give it one, or remove it.");
      } else if (!TableWords.isBlank(field.text())) {
        outside.computeIfAbsent(column, first -> new ArrayList<>()).add(field);
      }
    }
  }

  private static long names(List<Field> row) {
    return count(row, text -> TableWords.isPin(text) || TableWords.isCommon(text));
  }

  private static long count(List<Field> row, Predicate<String> test) {
    return row.stream().map(Field::text).filter(test).count();
  }
}
