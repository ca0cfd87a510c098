package dev.segbridge.mapping.table;

import static java.util.Objects.requireNonNull;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Matrix;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Says which of the chip's drive lines each pin and common of a glass is connected to. */
final class GlassConnections {
  private final Map<String, DriveLine> lines = new HashMap<>();
  private final ChipType chip;

  /**
   * Pins that are not in {@code given} are connected in order, and {@code notes} gets a note of it.
   */
  GlassConnections(
      GlassTable table, ChipType chip, Settings settings, String given, Consumer<String> notes) {
    this.chip = chip;
    for (String pair : Names.split(Names.plain(given), ",;")) {
      Places.run("--connect " + Names.quote(pair), () -> connect(pair, table));
    }
    Matrix matrix = chip.matrix(settings);
    List<String> commons = inOrder(table.entries().stream().map(GlassTable.Entry::common));
    if (commons.stream().noneMatch(lines::containsKey)) {
      int shift = matrix.coms().get(0) - (commons.contains("com0") ? 0 : 1);
      commons.forEach(common -> lines.put(common, DriveLine.com(number(common) + shift)));
      notes.accept(assumption(commons));
    }
    List<String> pins =
        inOrder(table.entries().stream().map(GlassTable.Entry::pin).filter(pin -> !pin.isEmpty()));
    if (!pins.isEmpty() && pins.stream().noneMatch(lines::containsKey)) {
      for (int i = 0; i < pins.size(); i++) {
        int inTurn =
            i < matrix.segs().size()
                ? matrix.segs().get(i)
                : matrix.segs().get(matrix.segs().size() - 1) + 1 + i - matrix.segs().size();
        boolean named =
            pins.get(i).startsWith("seg")
                && pins.stream().allMatch(pin -> matrix.has(DriveLine.seg(number(pin))));
        lines.put(pins.get(i), DriveLine.seg(named ? number(pins.get(i)) : inTurn));
      }
      notes.accept(assumption(pins));
    }
  }

  /**
   * Applies one connection, such as 5=SEG0, 5-16=SEG11..SEG0 or COM1=COM3. A range of pins with a
   * single drive line, as in 5-16=SEG0, counts upwards from that drive line.
   */
  private void connect(String pair, GlassTable table) {
    List<String> halves = Names.split(pair, "=");
    List<String> ends = halves.isEmpty() ? List.of() : Names.split(halves.get(0), ".-~");
    List<String> keys =
        ends.stream()
            .flatMap(end -> GlassTable.common(end).or(() -> GlassTable.pin(end)).stream())
            .toList();
    if (halves.size() != 2 || keys.isEmpty() || keys.size() != ends.size() || keys.size() > 2) {
      throw new InputException(
          "write each as GLASS=CHIP, as in 5=SEG0, 5..16=SEG0..SEG11 or COM1=COM3.");
    }
    int first = number(keys.get(0));
    int span = number(keys.get(keys.size() - 1)) - first;
    List<DriveLine> targets =
        chip.pinout().range(halves.get(1).replaceFirst("(?<=\\d)\\s*[-~]\\s*(?=\\p{Alpha})", ".."));
    if (targets.size() != 1 && targets.size() != Math.abs(span) + 1) {
      throw new InputException(
          "it joins "
              + Names.count(Math.abs(span) + 1L, "glass pin")
              + " to "
              + targets.size()
              + " lines. Make the ranges equally long.");
    }
    for (int i = 0; i <= Math.abs(span); i++) {
      String key = keys.get(0).replaceAll("\\d", "") + (first + Integer.signum(span) * i);
      DriveLine line =
          targets.size() > 1
              ? targets.get(i)
              : new DriveLine(targets.get(0).common(), targets.get(0).number() + i);
      lines.put(table.commonOnPin().getOrDefault(key, key), line);
    }
  }

  Cell cell(GlassTable.Entry entry) {
    if (entry.pin().isEmpty()) {
      throw new InputException(
          entry.place()
              + ": "
              + Names.quote(entry.label())
              + " stands under no pin number. Give it one, or remove it.");
    }
    DriveLine pin = lines.get(entry.pin());
    DriveLine common = lines.get(entry.common());
    if (pin == null || common == null) {
      throw new InputException(
          entry.place()
              + ": --connect does not say where "
              + describe(pin == null ? entry.pin() : entry.common())
              + " goes. Add it.");
    }
    if (pin.common() == common.common()) {
      throw new InputException(
          entry.place()
              + ": --connect puts "
              + Names.quote(entry.label())
              + " between "
              + chip.pinout().name(pin)
              + " and "
              + chip.pinout().name(common)
              + ". One must be a segment line and one a common.");
    }
    return pin.move(common.move(new Cell(0, 0)));
  }

  private String assumption(List<String> keys) {
    UnaryOperator<String> link =
        key -> describe(key) + " goes to " + chip.pinout().name(requireNonNull(lines.get(key)));
    return "Assuming that "
        + link.apply(keys.get(0))
        + (keys.size() > 1 ? ", and so on until " + link.apply(keys.get(keys.size() - 1)) : "")
        + ". If not, give --connect.";
  }

  private static String describe(String key) {
    return "glass "
        + (Character.isDigit(key.charAt(0)) ? "pin " + key : key.toUpperCase(Locale.ROOT));
  }

  private static List<String> inOrder(Stream<String> keys) {
    return keys.distinct().sorted(Comparator.comparingInt(GlassConnections::number)).toList();
  }

  private static int number(String key) {
    return Integer.parseInt(key.replaceAll("\\D", ""));
  }
}
