package dev.segbridge.script;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** The checks that a person answers. */
final class AskSteps {
  private static final String OPERATOR = "operator";

  /** A guess passes once in ten thousand tries at best. */
  private static final int CODE_DIGITS = 4;

  static final StepKind ASK =
      new StepKind(
          new Syntax(
              "ask",
              "look [\"QUESTION\"] | code",
              "A check that a person answers.",
              List.of(),
              List.of("ask code --chip fzh114 --bridge serial:COM3")),
          arguments -> {
            List<String> words = arguments.someWords();
            String question = String.join(" ", words.subList(1, words.size()));
            boolean look =
                Names.pick(words.get(0), List.of("look", "code"), "something to ask")
                    .equals("look");
            return look ? context -> look(context, question) : context -> code(context, question);
          });

  private AskSteps() {}

  /** After a pattern, every picture of it is judged: together they tell one defect from another. */
  private static void look(StepContext context, String words) throws InterruptedException {
    Session session = context.session();
    List<TestPattern.Picture> pattern = context.pattern();
    List<Diagnosis.Sighting> sightings = new ArrayList<>();
    for (int i = 0; i < Math.max(1, pattern.size()); i++) {
      if (pattern.isEmpty()) {
        session.driver().refresh();
      } else {
        session.paint(pattern.get(i).lit());
      }
      Set<Cell> expected = session.expected();
      context.judgedBy(OPERATOR, !expected.isEmpty());
      if (context.operator().isPresent()) {
        String label = pattern.size() > 1 ? (i + 1) + "/" + pattern.size() : "";
        Operator.Judgement judgement =
            context.operator().get().look(question(session, words, label, Optional.of(expected)));
        if (!judgement.right() && judgement.wrong().isEmpty()) {
          throw failure(session.panel(), sightings);
        }
        sightings.add(new Diagnosis.Sighting(expected, judgement.wrong()));
      }
    }
    if (sightings.stream().anyMatch(sighting -> !sighting.wrong().isEmpty())) {
      throw failure(session.panel(), sightings);
    }
  }

  private static CheckFailure failure(Panel panel, List<Diagnosis.Sighting> sightings) {
    Set<Cell> wrong = new HashSet<>();
    sightings.forEach(sighting -> wrong.addAll(sighting.wrong()));
    List<String> names = panel.namesOf(wrong);
    String listed = names.size() > 12 ? names.size() + " segments" : String.join(" ", names);
    return new CheckFailure(
        "The panel looks wrong" + (names.isEmpty() ? "." : ": " + listed + "."),
        names,
        Diagnosis.causes(panel, sightings));
  }

  private static void code(StepContext context, String words) throws InterruptedException {
    Session session = context.session();
    List<Digit> usable =
        session.panel().digits().stream()
            .filter(digit -> Lettering.canForm(digit, '8') && Lettering.canForm(digit, '0'))
            .limit(CODE_DIGITS)
            .toList();
    if (usable.isEmpty()) {
      throw new InputException(
          session.panel().name() + " has no whole digit to show a number on. Use `ask look`.");
    }
    context.judgedBy(OPERATOR, true);
    int[] picture = session.driver().snapshot();
    Random random = new SecureRandom();
    Optional<CheckFailure> failure = Optional.empty();
    try {
      for (int shown = 0; shown < CODE_DIGITS && failure.isEmpty(); shown += usable.size()) {
        StringBuilder code = new StringBuilder();
        session.driver().blank();
        for (Digit digit : usable) {
          char figure = (char) ('0' + random.nextInt(10));
          code.append(figure);
          Lettering.cells(digit, figure).forEach(cell -> session.driver().put(cell, true));
        }
        session.driver().refresh();
        if (session.expected().isEmpty()) {
          throw new InputException(
              "The display is off here, so nobody could read a number. Turn it on first.");
        }
        String typed =
            context.operator().isEmpty()
                ? code.toString()
                : context.operator().get().code(question(session, words, "", Optional.empty()));
        if (!typed.replace(" ", "").contentEquals(code)) {
          failure =
              Optional.of(
                  new CheckFailure(
                      "The panel was sent "
                          + code
                          + ", and the operator read "
                          + Names.quote(typed)
                          + ".",
                      List.of(),
                      List.of()));
        }
      }
    } finally {
      session.driver().restore(picture);
    }
    session.driver().refresh();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private static Operator.Question question(
      Session session, String words, String label, Optional<Set<Cell>> expected) {
    return new Operator.Question(
        session.panel(),
        words,
        label,
        expected,
        session.setup().bridge().simulated() ? Optional.of(session.visible()) : Optional.empty());
  }
}
