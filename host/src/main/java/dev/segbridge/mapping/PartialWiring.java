package dev.segbridge.mapping;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What is known so far of an unknown panel, and what can be guessed from that. */
final class PartialWiring {
  private static final List<String> SEVEN = List.of("a", "b", "c", "d", "e", "f", "g");

  final Map<Cell, PanelBuilder.Segment> segments = new LinkedHashMap<>();
  private final Map<Cell, String> icons = new LinkedHashMap<>();
  private final Map<Cell, List<PanelBuilder.Segment>> ties = new LinkedHashMap<>();
  private final Set<Cell> pointsInColons = new HashSet<>();

  /** The cells that have not been accounted for, in the order in which they are tried. */
  final List<Cell> unknown = new ArrayList<>();

  private final ChipType chip;
  private final int digits;

  PartialWiring(ChipType chip, int digits) {
    this.chip = chip;
    this.digits = digits;
  }

  /** The cells that are known to light something. */
  Set<Cell> found() {
    Set<Cell> found = new HashSet<>(segments.keySet());
    found.addAll(icons.keySet());
    found.addAll(ties.keySet());
    return found;
  }

  /**
   * Records an answer to "what is lit?". Returns false for nothing.
   *
   * @param extended whether it may be an {@link ExtendedAnswer}
   */
  boolean name(Cell cell, String answer, boolean extended) {
    String text =
        answer
            .replaceFirst("^(\\d+) ?\\.$", "$1dp")
            .replaceFirst("(?i)^(\\d+) ?(:|col)$", "$1colon");
    // OK, PASS and the like are common icons.
    Optional<Boolean> yes =
        Answers.yesOrNo(text).filter(said -> !text.matches("(?i)ok|pass|ng|fail"));
    List<PanelBuilder.Segment> named = parse(text, extended);
    if (yes.orElse(named.isEmpty() && text.matches("\\d* ?\\p{Alpha}?"))) {
      throw new InputException(
          "Name a segment as its digit and letter, such as 1a, or give an icon a name of two letters or more.");
    }
    if (!named.isEmpty() && named.get(0).digit() >= digits) {
      throw new InputException(
          "You counted " + Names.count(digits, "digit") + ". Type undo to go back.");
    }
    if (yes.isEmpty()) {
      add(cell, named, text);
    }
    unknown.remove(cell);
    return yes.isEmpty();
  }

  private static List<PanelBuilder.Segment> parse(String text, boolean extended) {
    List<PanelBuilder.Segment> named = ExtendedAnswer.segments(text);
    if (!named.isEmpty()) {
      return extended ? named : List.of();
    }
    if (extended) {
      ExtendedAnswer.refuseOtherTies(text);
    }
    return PanelBuilder.parseSegment(text).stream().toList();
  }

  /** Adds what a cell lights, unless a panel cannot have that together with what is known. */
  private void add(Cell cell, List<PanelBuilder.Segment> named, String text) {
    if (named.isEmpty()) {
      icons.put(cell, Names.find(text, icons.values()).orElse(text));
    } else if (named.size() > 1 && !Digit.isMark(named.get(0).name())) {
      ties.put(cell, named);
    } else {
      segments.put(cell, named.get(0));
      if (named.size() > 1) {
        pointsInColons.add(cell);
      }
    }
    try {
      builder();
    } catch (InputException refused) {
      List.of(icons.keySet(), ties.keySet(), segments.keySet(), pointsInColons)
          .forEach(cells -> cells.remove(cell));
      throw refused;
    }
  }

  void accept(Map<Cell, PanelBuilder.Segment> guess) {
    segments.putAll(guess);
    unknown.removeAll(guess.keySet());
  }

  PanelBuilder builder() {
    PanelBuilder builder = new PanelBuilder(chip);
    Map<PanelBuilder.Segment, List<Cell>> cellsOf = cellsOf(segments);
    segments.forEach(
        (cell, point) -> {
          List<Cell> colon = cellsOf.get(new PanelBuilder.Segment(point.digit(), Digit.COLON));
          if (colon != null && pointsInColons.contains(cell)) {
            colon.add(cell);
          }
        });
    cellsOf.forEach((segment, cells) -> builder.segment(segment, cells, place(cells)));
    ties.forEach((cell, bars) -> builder.tied(bars, cell, place(List.of(cell))));
    cellsOf(icons).forEach((name, cells) -> builder.icon(name, cells, place(cells)));
    return builder;
  }

  private String place(List<Cell> cells) {
    return chip.pinout().name(cells.get(cells.size() - 1));
  }

  private static <T> Map<T, List<Cell>> cellsOf(Map<Cell, T> named) {
    Map<T, List<Cell>> cells = new LinkedHashMap<>();
    named.forEach((cell, name) -> cells.computeIfAbsent(name, key -> new ArrayList<>()).add(cell));
    return cells;
  }

  /** The panel with a guess added, for drawing. */
  Panel sketch(Map<Cell, PanelBuilder.Segment> guess) {
    List<Digit> drawn = new ArrayList<>();
    for (int digit = 0; digit < digits; digit++) {
      Map<String, Cell> cells = digit(segments, digit);
      cells.putAll(digit(guess, digit));
      cells.putAll(tiedBars(digit));
      drawn.add(Digit.of(1, cells));
    }
    return Panel.sketch(chip, drawn);
  }

  private Map<String, Cell> tiedBars(int digit) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    ties.forEach(
        (cell, bars) ->
            bars.stream()
                .filter(bar -> bar.digit() == digit)
                .forEach(bar -> cells.put(bar.name(), cell)));
    return cells;
  }

  /** A digit with tied bars is often a half digit, so no more of its bars are expected. */
  boolean hasAllDigits() {
    return IntStream.range(0, digits)
        .allMatch(digit -> isWhole(digit) || !tiedBars(digit).isEmpty());
  }

  private boolean isWhole(int digit) {
    Set<String> names = new HashSet<>(digit(segments, digit).keySet());
    boolean halves = !Collections.disjoint(names, Digit.SIXTEEN_ONLY);
    for (String bar : List.of("a", "d")) {
      if (names.contains(bar + 1) && names.contains(bar + 2)) {
        names.add(bar);
      }
    }
    return (!halves && names.containsAll(SEVEN))
        || (names.containsAll(SEVEN.subList(0, 6)) && names.containsAll(Digit.FOURTEEN_ONLY));
  }

  /** The first digit of which every bar is known. */
  OptionalInt template() {
    return segments.values().stream()
        .mapToInt(PanelBuilder.Segment::digit)
        .filter(this::isWhole)
        .findFirst();
  }

  boolean hasPoint(int digit) {
    return digit(segments, digit).containsKey(Digit.POINT);
  }

  /**
   * The guesses that fit the {@code open} cells. The template is a digit whose wiring is known. One
   * guess is that every digit is the template moved by a fixed step, with or without its point.
   * Another is that one digit, of which one segment is known, is the template moved.
   */
  List<Map<Cell, PanelBuilder.Segment>> guesses(int template, Set<Cell> open) {
    List<Map<Cell, PanelBuilder.Segment>> guesses = new ArrayList<>();
    Map<String, Cell> pattern = digit(segments, template);
    pattern.remove(Digit.COLON);
    segments.forEach(
        (cell, segment) -> {
          Cell twin = pattern.get(segment.name());
          int apart = segment.digit() - template;
          if (twin == null || apart == 0) {
            return;
          }
          Cell move = new Cell(cell.seg() - twin.seg(), cell.com() - twin.com());
          for (boolean points : new boolean[] {true, false}) {
            if (move.seg() % apart == 0 && move.com() % apart == 0) {
              guess(
                      open,
                      pattern,
                      points,
                      0,
                      digits,
                      digit ->
                          new Cell(
                              move.seg() / apart * (digit - template),
                              move.com() / apart * (digit - template)))
                  .ifPresent(guesses::add);
            }
          }
          guess(open, pattern, false, segment.digit(), segment.digit() + 1, digit -> move)
              .ifPresent(guesses::add);
        });
    return guesses;
  }

  /**
   * Empty if it puts a bar where something else, or nothing, is known to be. It leaves out digits
   * with tied bars, which are not wired like the others.
   */
  private Optional<Map<Cell, PanelBuilder.Segment>> guess(
      Set<Cell> open,
      Map<String, Cell> pattern,
      boolean points,
      int from,
      int to,
      IntFunction<Cell> move) {
    Map<Cell, PanelBuilder.Segment> guess = new LinkedHashMap<>();
    for (int digit = from; digit < to; digit++) {
      if (!tiedBars(digit).isEmpty()) {
        continue;
      }
      Map<String, Cell> known = digit(segments, digit);
      for (Map.Entry<String, Cell> part : pattern.entrySet()) {
        Cell cell =
            new Cell(
                part.getValue().seg() + move.apply(digit).seg(),
                part.getValue().com() + move.apply(digit).com());
        boolean point = part.getKey().equals(Digit.POINT);
        if (!known.containsKey(part.getKey())
            && open.contains(cell)
            && !guess.containsKey(cell)
            && (points || !point)) {
          guess.put(cell, new PanelBuilder.Segment(digit, part.getKey()));
        } else if (!point && !cell.equals(known.get(part.getKey()))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(guess);
  }

  private static Map<String, Cell> digit(Map<Cell, PanelBuilder.Segment> among, int digit) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    among.forEach(
        (cell, segment) -> {
          if (segment.digit() == digit) {
            cells.put(segment.name(), cell);
          }
        });
    return cells;
  }
}
