package dev.segbridge.mapping.table;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a panel from the pin table of a glass drawing. */
public final class GlassImport {
  private static final String SEGMENT = "(g1|g2|dp|colon|col|[a-hj-np])";
  private static final Pattern DIGIT_FIRST = Pattern.compile("(\\d{1,3})" + SEGMENT);
  private static final Pattern LETTER_FIRST = Pattern.compile("(dp|[a-h])(\\d{1,3})");
  private static final Pattern COLON = Pattern.compile("(?:colon|col|:)(\\d?)");

  private final PanelBuilder builder;
  private final Consumer<String> notes;

  private GlassImport(ChipType chip, Consumer<String> notes) {
    this.builder = new PanelBuilder(chip);
    this.notes = notes;
  }

  /**
   * Reads a table. Every assumption that had to be made is reported to {@code notes}.
   *
   * @param connect as {@code --connect} takes it
   * @param colonsAfter the digit that each COL follows; empty to guess
   */
  public static Panel read(
      Path file,
      ChipType chip,
      Settings settings,
      String connect,
      List<Integer> colonsAfter,
      Consumer<String> notes) {
    GlassTable table = GlassTable.read(file);
    GlassConnections connections = new GlassConnections(table, chip, settings, connect, notes);
    GlassImport glass = new GlassImport(chip, notes);
    // If the table names segments as 1A, 1B, ..., then a label such as B1 is an icon.
    boolean digitFirst =
        table.entries().stream()
            .anyMatch(entry -> DIGIT_FIRST.matcher(Names.key(entry.label())).matches());
    Map<GlassTable.Entry, PanelBuilder.Segment> segments = new LinkedHashMap<>();
    List<GlassTable.Entry> colons = new ArrayList<>();
    for (GlassTable.Entry entry : table.entries()) {
      Optional<PanelBuilder.Segment> segment = segment(Names.key(entry.label()), digitFirst);
      if (segment.isPresent()) {
        segments.put(entry, segment.get());
      } else if (COLON.matcher(Names.key(entry.label())).matches()) {
        colons.add(entry);
      } else {
        glass.builder.icon(entry.label(), connections.cell(entry), entry.place());
      }
    }
    glass.addDigits(segments, connections);
    colons.sort(Comparator.comparing(entry -> Names.key(entry.label())));
    glass.addColons(colons, colonsAfter, connections);
    Panel panel = glass.builder.build(Panels.nameOf(file), "", settings, file.toString());
    glass.noteGaps(panel);
    return panel;
  }

  /**
   * Notes each digit that lacks a segment. The cause may be a mistyped label, which became an icon.
   */
  private void noteGaps(Panel panel) {
    for (int index = 0; index < panel.digits().size(); index++) {
      Digit digit = panel.digits().get(index);
      List<String> missing =
          Stream.of("a", "b", "c", "d", "e", "f", digit.hasFourteen() ? "g1" : "g")
              .filter(bar -> !digit.segments().containsKey(bar))
              .toList();
      if (!missing.isEmpty()) {
        notes.accept(
            "Digit "
                + (index + 1)
                + " has no "
                + String.join(", ", missing)
                + ". If the glass has, look for a mistyped label among the icons.");
      }
    }
  }

  /** Parses a segment's label. The digit keeps the number that it has in the drawing. */
  private static Optional<PanelBuilder.Segment> segment(String label, boolean digitFirst) {
    Matcher plain = DIGIT_FIRST.matcher(label);
    if (plain.matches()) {
      String name =
          Map.of("p", Digit.POINT, "col", Digit.COLON).getOrDefault(plain.group(2), plain.group(2));
      return Optional.of(new PanelBuilder.Segment(Integer.parseInt(plain.group(1)), name));
    }
    Matcher turned = LETTER_FIRST.matcher(label);
    return turned.matches() && (!digitFirst || turned.group(1).equals(Digit.POINT))
        ? Optional.of(new PanelBuilder.Segment(Integer.parseInt(turned.group(2)), turned.group(1)))
        : Optional.empty();
  }

  private void addDigits(
      Map<GlassTable.Entry, PanelBuilder.Segment> segments, GlassConnections connections) {
    List<Integer> numbers =
        segments.values().stream().map(PanelBuilder.Segment::digit).distinct().sorted().toList();
    Set<PanelBuilder.Segment> all = new HashSet<>(segments.values());
    segments.forEach(
        (entry, segment) -> {
          // Some drawings continue the letters after G, and call the point of a 7-segment digit H.
          boolean point =
              segment.name().equals("h")
                  && all.contains(new PanelBuilder.Segment(segment.digit(), "g"));
          builder.segment(
              new PanelBuilder.Segment(
                  numbers.indexOf(segment.digit()), point ? Digit.POINT : segment.name()),
              connections.cell(entry),
              entry.place());
        });
  }

  /**
   * A table does not say where its colons are. On a clock's glass they follow every second digit.
   */
  private void addColons(
      List<GlassTable.Entry> colons, List<Integer> given, GlassConnections connections) {
    int digits = builder.digitCount();
    if (given.size() > colons.size() || given.stream().anyMatch(digit -> digit > digits)) {
      throw new InputException(
          "--colons: the table has "
              + Names.count(colons.size(), "colon")
              + " and "
              + Names.count(digits, "digit")
              + ". Give the digit that each colon follows.");
    }
    for (int i = 0; i < colons.size(); i++) {
      GlassTable.Entry entry = colons.get(i);
      int after =
          i < given.size()
              ? given.get(i)
              : given.isEmpty() && digits == 2 * colons.size() + 2 ? 2 * i + 2 : 0;
      if (after > 0) {
        builder.segment(
            new PanelBuilder.Segment(after - 1, Digit.COLON),
            connections.cell(entry),
            entry.place());
      } else {
        builder.icon(entry.label(), connections.cell(entry), entry.place());
      }
      if (given.isEmpty()) {
        notes.accept(
            (after > 0
                    ? "Assuming that " + entry.label() + " follows digit " + after
                    : entry.label() + " is kept as an icon")
                + ". To place it, give --colons.");
      }
    }
  }
}
