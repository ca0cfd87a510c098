package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.prompt.Question;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads the script format of docs/scripts.md, noting every mistake and not only the first. */
final class ScriptParser {
  static final int MAX_LINES = 20_000;
  static final int MAX_REPEATS = 1_000_000;
  static final long MAX_NESTED_REPEATS = 10_000_000;
  static final int MAX_DEPTH = 16;
  static final int MAX_PANELS = 100;
  private static final int LONGEST_NAME = 200;

  final List<Statement> statements = new ArrayList<>();
  final SortedMap<Integer, String> mistakes = new TreeMap<>();

  /** The panel that the script names before it does anything. */
  Optional<Panel> openingPanel = Optional.empty();

  /** Whether the mistakes are so serious that a rehearsal would only add confusing messages. */
  boolean cannotRehearse;

  /** The kinds of question that the script puts to a person. */
  final Set<Question.Kind> asks = EnumSet.noneOf(Question.Kind.class);

  boolean usesCamera;

  private final Function<String, Panel> panels;
  private final Deque<Statement.Repeat> open = new ArrayDeque<>();
  private int panelCount;
  private boolean acted;

  ScriptParser(String text, Function<String, Panel> panels) {
    this.panels = panels;
    if (text.lines().count() > MAX_LINES) {
      mistakes.put(
          MAX_LINES + 1,
          "The script is over the limit of " + MAX_LINES + " lines. Use `repeat`, or split it.");
      cannotRehearse = true;
      return;
    }
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      try {
        read(line, lines.next());
      } catch (InputException mistake) {
        mistakes.put(line, String.valueOf(mistake.getMessage()));
      }
    }
    open.forEach(
        repeat -> mistakes.putIfAbsent(repeat.line(), "This repeat has no `end`. Add one."));
  }

  /** One step whose arguments have been parsed already, under its own name. */
  ScriptParser(String name, Arguments arguments) {
    panels = Panels::load;
    add(new Statement.Heading(1, Names.printable(name + " " + arguments.text())));
    act(2, name, arguments);
  }

  boolean hasOpenRepeat() {
    return !open.isEmpty();
  }

  private void read(int line, String text) {
    List<Lexer.Word> words = Lexer.words(text);
    if (words.isEmpty()) {
      return;
    }
    String name = Names.pick(words.get(0).text(), StepCatalog.names(), "a step");
    Arguments arguments = Lexer.arguments(StepCatalog.syntax(name), words.subList(1, words.size()));
    switch (name) {
      case "version" -> {
        if (!arguments.words(1, 1).get(0).equals("1")) {
          throw new InputException(
              "This segbridge reads script format 1, not "
                  + Names.quote(arguments.text())
                  + ". Upgrade segbridge, or correct the version.");
        }
      }
      case "step" -> add(new Statement.Heading(line, stepName(arguments)));
      case "repeat" -> repeat(line, arguments);
      case "end" -> {
        if (open.poll() == null) {
          throw new InputException("This `end` has no `repeat`. Remove it.");
        }
      }
      case "panel" -> panel(line, arguments.text());
      default -> act(line, name, arguments);
    }
  }

  private void act(int line, String name, Arguments arguments) {
    acted = true;
    Step step = StepCatalog.step(name).parser().apply(arguments);
    if (step instanceof Step.Check check) {
      check.question().ifPresent(asks::add);
      usesCamera |= check.usesCamera();
    }
    add(new Statement.Action(line, step));
  }

  private static String stepName(Arguments arguments) {
    String name = Names.printable(arguments.text().strip());
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw arguments.misuse("A step's name has 1 to " + LONGEST_NAME + " characters.");
    }
    return name;
  }

  /** A faulty repeat still opens a block, so that its `end` is not a second mistake. */
  private void repeat(int line, Arguments arguments) {
    int count = 1;
    try {
      int asked =
          Units.count(
              arguments.text().replaceFirst("(?i) ?(times|x|次)?:?$", ""),
              1,
              MAX_REPEATS,
              "The count");
      if (open.size() >= MAX_DEPTH
          || open.stream().mapToLong(Statement.Repeat::count).reduce(asked, (a, b) -> a * b)
              > MAX_NESTED_REPEATS) {
        throw new InputException(
            "Nested repeats are limited to "
                + MAX_DEPTH
                + " levels and "
                + MAX_NESTED_REPEATS
                + " rounds in all. Use fewer.");
      }
      count = asked;
    } finally {
      Statement.Repeat repeat = new Statement.Repeat(line, count, new ArrayList<>());
      if (open.size() < MAX_DEPTH) {
        add(repeat);
      }
      open.push(repeat);
    }
  }

  private void panel(int line, String name) {
    if (++panelCount > MAX_PANELS) {
      throw new InputException("A script may name up to " + MAX_PANELS + " panels.");
    }
    boolean opening = !acted && panelCount == 1 && open.isEmpty();
    cannotRehearse |= opening;
    Panel panel = panels.apply(name);
    if (opening) {
      cannotRehearse = false;
      openingPanel = Optional.of(panel);
      return;
    }
    add(
        new Statement.Action(
            line,
            context -> {
              if (!context.chip().equals(panel.chip())) {
                throw new InputException(
                    "A run has one chip, the "
                        + context.chip().title()
                        + ", but "
                        + panel.name()
                        + " is for the "
                        + panel.chip().title()
                        + ". Use two scripts.");
              }
              context.session().use(panel);
              context.panelChosen(panel);
              context.session().clear();
              context.pictureChanged();
            }));
  }

  private void add(Statement statement) {
    (open.isEmpty() ? statements : open.element().body()).add(statement);
  }
}
