package dev.segbridge.mapping;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.mapping.AnswerLog.Undone;
import dev.segbridge.mapping.MappingPrompt.Kind;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Finds a panel's wiring by lighting cells and asking. It learns one digit cell by cell. Then it
 * guesses the other digits, and asks whether the guess is right. Last, it searches the remaining
 * cells in groups.
 */
public final class Mapper {
  private static final int MIN_WORTH_GUESSING = 5;
  private static final int MAX_WRONG_GUESSES = 5;
  private static final int DEAD_BEFORE_SKIPPING = 3;
  private static final String GRIDS = "grids";

  public record Result(Panel panel, int answers) {}

  private final ChipType chip;
  private final AnswerLog answerLog;
  private final PartialWiring wiring;
  private final Set<Map<Cell, PanelBuilder.Segment>> refuted = new HashSet<>();
  private final List<Settings> modes = new ArrayList<>();
  private final Set<Cell> offered = new HashSet<>();
  private Settings settings;

  /** A guess, and the mode in which its cells exist. */
  private record Guess(Settings mode, Map<Cell, PanelBuilder.Segment> cells) {}

  private Mapper(ChipType chip, Settings settings, AnswerLog answerLog)
      throws InterruptedException, Undone {
    this.chip = chip;
    this.settings = settings;
    this.answerLog = answerLog;
    int digits =
        ask(
            Kind.DIGITS,
            chip.matrix(settings).cells(),
            text -> Units.count(text, 0, PanelBuilder.MAX_DIGITS, "The number of digits"));
    wiring = new PartialWiring(chip, digits);
  }

  /**
   * {@code progress} keeps the answers after each one; if it exists, the mapping resumes from it.
   */
  public static Result map(
      ChipType chip, Settings given, String name, Path progress, MappingPrompt.Handler handler)
      throws InterruptedException {
    AnswerLog answerLog = new AnswerLog(handler, progress, chip);
    while (true) {
      try {
        answerLog.rewind();
        Mapper mapper = new Mapper(chip, given, answerLog);
        mapper.exploreEveryMode(given);
        return new Result(
            mapper.wiring.builder().build(name, "", given, progress.toString()),
            answerLog.answered());
      } catch (Undone undone) {
        // The remaining answers are replayed.
      }
    }
  }

  /** On the LED chips some pins are a segment line in one mode and a grid in another. */
  private void exploreEveryMode(Settings given) throws InterruptedException, Undone {
    modes.add(given);
    for (Setting<?> setting : chip.facts().settings()) {
      if (setting.names().contains(GRIDS) && !given.givenText().containsKey(setting.name())) {
        setting.choices().forEach(choice -> modes.add(given.withText(setting, choice)));
      }
    }
    for (Settings mode : modes) {
      if (holdsAllFound(mode)) {
        enter(mode);
        explore();
      }
    }
  }

  private boolean holdsAllFound(Settings mode) {
    return chip.matrix(mode).cells().containsAll(wiring.found());
  }

  private List<Cell> unknownIn(Settings mode) {
    List<Cell> cells = chip.matrix(mode).cells();
    return Stream.concat(
            wiring.unknown.stream().filter(cells::contains),
            cells.stream().filter(cell -> !offered.contains(cell)))
        .toList();
  }

  private void enter(Settings mode) {
    List<Cell> unknown = unknownIn(mode);
    settings = mode;
    offered.addAll(unknown);
    wiring.unknown.clear();
    wiring.unknown.addAll(unknown);
  }

  private void explore() throws InterruptedException, Undone {
    int dead = DEAD_BEFORE_SKIPPING;
    int triedSinceTemplate = 0;
    while (!wiring.unknown.isEmpty()) {
      OptionalInt template = wiring.template();
      // One more cell is tried after the last bar, since it is often the point.
      if (template.isPresent()
          && (triedSinceTemplate++ > 0 || wiring.hasPoint(template.getAsInt()))
          && confirmAGuess(template.getAsInt())) {
        dead = wiring.hasAllDigits() ? DEAD_BEFORE_SKIPPING : 0;
      } else if (dead >= DEAD_BEFORE_SKIPPING) {
        skipDeadCells();
        dead = -1;
      } else {
        Cell cell = wiring.unknown.get(0);
        dead =
            ask(
                    Kind.WHICH,
                    List.of(cell),
                    answer -> wiring.name(cell, answer, answerLog.isExtended()))
                ? 0
                : dead + 1;
        followDigit();
      }
    }
  }

  /**
   * If one segment line lights the same segment of two digits, each digit has its own common. Then
   * the cells are tried one common at a time.
   */
  private void followDigit() {
    List<Cell> found = List.copyOf(wiring.segments.keySet());
    List<PanelBuilder.Segment> named = List.copyOf(wiring.segments.values());
    if (found.size() == 2
        && found.get(0).seg() == found.get(1).seg()
        && named.get(0).name().equals(named.get(1).name())) {
      wiring.unknown.sort(
          Comparator.<Cell>comparingInt(cell -> Math.floorMod(cell.com() - found.get(0).com(), 8))
              .thenComparingInt(Cell::seg));
    }
  }

  /**
   * Drops unused cells from the start of the unknown ones, until one of the next few lights
   * something.
   */
  private void skipDeadCells() throws InterruptedException, Undone {
    int few = Math.min(4, chip.matrix(settings).coms().size());
    boolean first = wiring.found().isEmpty();
    int live = wiring.unknown.size();
    if (!first) {
      // While digits are missing, the next live cell is likely to be near.
      live = Math.min(live, wiring.hasAllDigits() ? live : 2 * few);
      while (live > 0 && !anythingIn(live)) {
        live = Math.min(2 * live, wiring.unknown.size());
      }
    }
    while (live > few) {
      int half = (live / few + 1) / 2 * few;
      live = anythingIn(half) ? half : live - half;
    }
  }

  private boolean anythingIn(int count) throws InterruptedException, Undone {
    List<Cell> group = wiring.unknown.subList(0, count);
    boolean lit =
        ask(
            Kind.ANYTHING,
            group,
            answer ->
                !PanelBuilder.parseSegments(answer).isEmpty() || Answers.requireYesOrNo(answer));
    if (!lit) {
      group.clear();
    }
    return lit;
  }

  private boolean confirmAGuess(int template) throws InterruptedException, Undone {
    List<Guess> guesses = new ArrayList<>();
    Stream.concat(Stream.of(settings), modes.stream())
        .filter(mode -> refuted.size() < MAX_WRONG_GUESSES && holdsAllFound(mode))
        .forEach(
            mode ->
                wiring
                    .guesses(template, Set.copyOf(unknownIn(mode)))
                    .forEach(cells -> guesses.add(new Guess(mode, cells))));
    guesses.sort(Comparator.comparingInt(guess -> -guess.cells().size()));
    for (Guess guess : guesses) {
      boolean knownWrong =
          refuted.stream()
              .anyMatch(wrong -> guess.cells().entrySet().containsAll(wrong.entrySet()));
      if (guess.cells().size() >= MIN_WORTH_GUESSING
          && !knownWrong
          && refuted.size() < MAX_WRONG_GUESSES) {
        if (confirmed(guess.mode(), guess.cells())) {
          enter(guess.mode());
          wiring.accept(guess.cells());
          return true;
        }
        refuted.add(guess.cells());
      }
    }
    return false;
  }

  /**
   * Each guessed cell is lit in its own non-empty subset of the pictures: by the bits of its
   * digit's number, then of its segment's. If every picture looks right, no two cells can be
   * swapped or dead.
   */
  private boolean confirmed(Settings mode, Map<Cell, PanelBuilder.Segment> guess)
      throws InterruptedException, Undone {
    List<Integer> digits =
        guess.values().stream().map(PanelBuilder.Segment::digit).distinct().sorted().toList();
    List<String> names =
        guess.values().stream().map(PanelBuilder.Segment::name).distinct().sorted().toList();
    int digitBits = Integer.SIZE - Integer.numberOfLeadingZeros(digits.size());
    ToIntFunction<PanelBuilder.Segment> code =
        segment ->
            digits.size() == 1
                ? names.indexOf(segment.name()) + 1
                : (names.indexOf(segment.name()) << digitBits)
                    + digits.indexOf(segment.digit())
                    + 1;
    int highest = guess.values().stream().mapToInt(code).max().orElse(0);
    for (int bit = 1; bit <= highest; bit *= 2) {
      int mask = bit;
      List<Cell> lit =
          guess.entrySet().stream()
              .filter(entry -> (code.applyAsInt(entry.getValue()) & mask) != 0)
              .map(Map.Entry::getKey)
              .toList();
      if (!answerLog.ask(
          Kind.MATCHES, mode, lit, Optional.of(wiring.sketch(guess)), Answers::requireYesOrNo)) {
        return false;
      }
    }
    return true;
  }

  private <T> T ask(Kind kind, List<Cell> lit, Function<String, T> reader)
      throws InterruptedException, Undone {
    return answerLog.ask(kind, settings, lit, Optional.empty(), reader);
  }
}
