package dev.segbridge.panel;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers a panel's wiring from any source, and checks it. Each error names its place. */
public final class PanelBuilder {
  public static final int MAX_DIGITS = 999;

  private record Use(String element, String place) {}

  private final ChipType chip;
  private final SortedMap<Integer, Map<String, Cell>> digits = new TreeMap<>();
  private final Map<Integer, Integer> rows = new HashMap<>();
  private final Map<String, Cell> icons = new LinkedHashMap<>();
  private final Map<Cell, Use> uses = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** A digit's segment, by the digit's index from 0. */
  public record Segment(int digit, String name) {}

  public PanelBuilder(ChipType chip) {
    this.chip = chip;
  }

  /** Parses a name such as 1a, 2DP or 3colon. The result is empty for anything else. */
  public static Optional<Segment> parseSegment(String text) {
    String key = Names.key(text);
    int end = 0;
    while (end < key.length() && end < 3 && key.charAt(end) >= '0' && key.charAt(end) <= '9') {
      end++;
    }
    if (end == 0 || !Digit.NAMES.contains(key.substring(end))) {
      return Optional.empty();
    }
    int number = Integer.parseInt(key.substring(0, end));
    return number == 0
        ? Optional.empty()
        : Optional.of(new Segment(number - 1, key.substring(end)));
  }

  public void row(int digit, int row) {
    rows.put(digit, row);
  }

  public void segment(Segment segment, Cell cell, String place) {
    if (segment.digit() >= MAX_DIGITS) {
      throw new InputException(place + ": a panel has at most " + MAX_DIGITS + " digits.");
    }
    claim(Panel.segmentName(segment.digit(), segment.name()), cell, place);
    Map<String, Cell> segments =
        digits.computeIfAbsent(segment.digit(), digit -> new LinkedHashMap<>());
    segments.put(segment.name(), cell);
    if (segments.containsKey("g") && new Digit(1, segments).hasFourteen()) {
      throw new InputException(
          place
              + ": digit "
              + (segment.digit() + 1)
              + " has both g and segments of a 14-segment digit. Name its middle bars g1 and g2.");
    }
  }

  /**
   * Adds a colon. A clock module often uses the cell of a digit's point for it; the colon then
   * replaces the point.
   */
  public void colon(int digit, Cell cell, String place) {
    if (digits.getOrDefault(digit, new HashMap<>()).remove(Digit.POINT, cell)) {
      uses.remove(cell);
    }
    segment(new Segment(digit, Digit.COLON), cell, place);
  }

  public void icon(String name, Cell cell, String place) {
    boolean usable =
        !Names.key(name).isEmpty() && name.length() <= 40 && Names.printable(name).equals(name);
    if (!usable || parseSegment(name).isPresent()) {
      throw new InputException(
          place
              + ": "
              + Names.quote(name)
              + " cannot name an icon. Use up to 40 characters, unlike a segment's name such as 1a.");
    }
    claim(name, cell, place);
    icons.put(name, cell);
  }

  private void claim(String element, Cell cell, String place) {
    if (!taken.add(Names.key(element))) {
      throw new InputException(place + ": " + element + " is given twice. Each name has one cell.");
    }
    Use earlier = uses.putIfAbsent(cell, new Use(element, place));
    if (earlier != null) {
      throw new InputException(
          place
              + ": "
              + chip.pinout().name(cell)
              + " lights both "
              + earlier.element()
              + " ("
              + earlier.place()
              + ") and "
              + element
              + ". Give each its own cell.");
    }
  }

  public int digitCount() {
    return digits.isEmpty() ? 0 : digits.lastKey() + 1;
  }

  /**
   * Builds the panel. Settings that are not {@code given} are derived from the wiring. {@code
   * place} names the whole panel in errors.
   */
  public Panel build(String name, String description, Settings given, String place) {
    if (uses.isEmpty()) {
      throw new InputException(
          place + ": the panel has no digits and no icons. Give it at least one.");
    }
    int highestSeg = 0;
    int highestCom = 0;
    for (Cell cell : uses.keySet()) {
      highestSeg = Math.max(highestSeg, cell.seg());
      highestCom = Math.max(highestCom, cell.com());
    }
    Settings settings = chip.derive(given.asDeclared(), highestSeg, highestCom);
    Places.run(place, () -> chip.check(settings));
    uses.forEach((cell, use) -> Places.run(use.place(), () -> chip.requireCell(settings, cell)));
    List<Digit> ordered = new ArrayList<>();
    for (int index = 0; index < digitCount(); index++) {
      Map<String, Cell> segments = digits.get(index);
      if (segments == null) {
        throw new InputException(
            place
                + ": digit "
                + (index + 1)
                + " has no segments. Number the digits from 1, with no gaps.");
      }
      ordered.add(new Digit(rows.getOrDefault(index, 1), new LinkedHashMap<>(segments)));
    }
    return new Panel(
        Names.printable(name),
        Names.printable(description.replace('\n', ' ').strip()),
        chip,
        settings,
        ordered,
        icons,
        false);
  }
}
