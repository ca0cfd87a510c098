package dev.segbridge.script;

import dev.segbridge.error.ChipException;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Question;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A parsed script. Nothing runs it until {@link #check} has passed. */
public final class Script {
  private static final int MAX_REPORTED = 100;

  private final String source;
  private final String text;
  private final ScriptParser parsed;

  /** {@code source} names the text in errors; {@code panels} loads each panel that it names. */
  public Script(String source, String text, Function<String, Panel> panels) {
    this.source = source;
    this.text = text;
    this.parsed = new ScriptParser(text, panels);
    if (parsed.cannotRehearse) {
      throw report(parsed.mistakes);
    }
  }

  /** A script of one step. */
  public Script(String step, Arguments arguments) {
    source = "";
    text = "";
    parsed = new ScriptParser(step, arguments);
  }

  /** The prefix of a message about this line. Steps that were typed have no line numbers. */
  String place(int line) {
    return line == 0 || source.isEmpty() ? "" : "line " + line + ": ";
  }

  public String text() {
    return text;
  }

  public Optional<Panel> openingPanel() {
    return parsed.openingPanel;
  }

  public boolean isEmpty() {
    return parsed.statements.isEmpty() && parsed.mistakes.isEmpty();
  }

  /** Whether a person has to answer anything. */
  public boolean asks() {
    return !parsed.asks.isEmpty();
  }

  public boolean asks(Question.Kind kind) {
    return parsed.asks.contains(kind);
  }

  /** Whether a camera has to answer anything. If it is not sure, it may ask a person to look. */
  public boolean usesCamera() {
    return parsed.usesCamera;
  }

  /** Whether more lines are needed to close a repeat. */
  public boolean isUnfinished() {
    return parsed.hasOpenRepeat();
  }

  List<Statement> statements() {
    return parsed.statements;
  }

  /**
   * Runs the script on the model of a fault-free chip, with no bridge, and reports every mistake.
   *
   * @return whether it has a check that a dead chip would fail
   */
  public boolean check(Setup setup) throws InterruptedException {
    return check(setup, Optional.empty(), setup.panel());
  }

  /**
   * It also finds the camera's references. {@code chosen} is the setup's panel as it was loaded.
   */
  boolean check(Setup setup, Optional<CameraSetup> camera, Panel chosen)
      throws InterruptedException {
    SortedMap<Integer, String> mistakes = new TreeMap<>(parsed.mistakes);
    try (Session session = Session.rehearsal(setup)) {
      StepContext context = new StepContext(session, StepListener.SILENT).rehearsing(camera);
      context.panelChosen(chosen);
      context.nextStepShowsPattern(true);
      rehearse(parsed.statements, context, true, mistakes);
      if (!mistakes.isEmpty()) {
        throw report(mistakes);
      }
      return context.verified();
    }
  }

  /** An outer repeat runs twice, because its last steps may make its first steps invalid. */
  private static void rehearse(
      List<Statement> statements, StepContext context, boolean again, Map<Integer, String> mistakes)
      throws InterruptedException {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Repeat repeat) {
        rehearse(repeat.body(), context, again, mistakes);
        if (again && repeat.count() > 1) {
          rehearse(repeat.body(), context, false, mistakes);
        }
      } else if (statement instanceof Statement.Action action && mistakes.size() <= MAX_REPORTED) {
        try {
          action.step().run(context);
        } catch (InputException | ChipException mistake) {
          mistakes.putIfAbsent(action.line(), String.valueOf(mistake.getMessage()));
        }
      }
    }
  }

  private InputException report(SortedMap<Integer, String> mistakes) {
    String listed =
        mistakes.entrySet().stream()
            .limit(MAX_REPORTED)
            .map(
                mistake ->
                    (source.isEmpty() ? "" : source + ":" + mistake.getKey() + ": ")
                        + mistake.getValue())
            .collect(Collectors.joining("\n"));
    return new InputException(
        listed
            + (mistakes.size() > MAX_REPORTED
                ? "\n" + source + ": there are more mistakes. Is it a script?"
                : ""));
  }
}
