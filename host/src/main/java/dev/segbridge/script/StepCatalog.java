package dev.segbridge.script;

import static java.util.Objects.requireNonNull;

import dev.segbridge.text.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every step. */
public final class StepCatalog {
  public static final Flag FORCE =
      new Flag(
          "--force",
          "",
          "Allow what is refused as unsafe: a test mode, a clock that is too fast or has no pin, overwriting a panel file.");

  private StepCatalog() {}

  /** The steps that are also commands. */
  public static List<StepKind> commandSteps() {
    return List.of(
        ShowStep.KIND,
        PictureSteps.ICON_STEP,
        PictureSteps.LEVEL,
        PictureSteps.CLEAR,
        PictureSteps.PATTERN,
        ChipSteps.SET,
        ChipSteps.WRITE,
        ChipSteps.READ,
        ChipSteps.KEYS,
        ChipSteps.COMMAND);
  }

  /**
   * The steps that are not commands. They have their own class, so that a command starts without
   * loading them.
   */
  private static final class InScripts {
    static final StepKind WAIT =
        new StepKind(
            structure("wait", "TIME", "Pause, as in `wait 200ms`."),
            arguments -> {
              long nanos = Units.nanos(arguments.text());
              return context -> context.session().pause(nanos);
            });

    static final StepKind REFRESH =
        new StepKind(
            structure("refresh", "", "Send the settings and the whole picture again."),
            arguments -> {
              arguments.words(0, 0);
              return context -> {
                context.session().refresh();
                context.listener().picture(context.session(), "");
              };
            });

    static final Map<String, StepKind> STEPS = new LinkedHashMap<>();
    static final Map<String, Syntax> ALL = new LinkedHashMap<>();

    static {
      Stream.concat(
              commandSteps().stream(), Stream.of(REFRESH, WAIT, ExpectSteps.EXPECT, AskSteps.ASK))
          .forEach(step -> STEPS.put(step.syntax().name(), step));
      STEPS.forEach((name, step) -> ALL.put(name, step.syntax()));
      Stream.of(
              structure("step", "\"NAME\"", "Start a named step, which gets its own verdict."),
              structure("repeat", "N", "Run the lines up to `end` N times."),
              structure("end", "", "End a repeat."),
              structure("panel", "NAME|FILE", "Choose the panel."),
              structure("version", "1", "State the script's format; without it, 1."))
          .forEach(syntax -> ALL.put(syntax.name(), syntax));
    }

    private InScripts() {}

    private static Syntax structure(String name, String words, String summary) {
      return new Syntax(name, words, summary, List.of(), List.of());
    }
  }

  /** Every word that may start a line of a script. */
  public static Set<String> names() {
    return InScripts.ALL.keySet();
  }

  public static Syntax syntax(String name) {
    return requireNonNull(InScripts.ALL.get(name));
  }

  static StepKind step(String name) {
    return requireNonNull(InScripts.STEPS.get(name));
  }
}
