package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.inspect.CodeReply;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Question;
import dev.segbridge.session.Session;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;

/** {@code ask code}: the panel shows a random number, and a person types it. */
record CodeCheck(String wording) implements Step.Check {
  /** With four digits, a guess passes at most once in ten thousand tries. */
  private static final int CODE_DIGITS = 4;

  private static final int CODES = 10_000;

  /** A digit with tied segments lacks a few figures. A half digit is of no use. */
  private static final int FEWEST_FIGURES = 5;

  @Override
  public Optional<Question.Kind> question() {
    return Optional.of(Question.Kind.CODE);
  }

  @Override
  public void run(StepContext context) throws InterruptedException {
    Session session = context.session();
    List<Digit> usable = usableDigits(session.panel());
    if (usable.isEmpty()) {
      throw new InputException(
          session.panel().name() + " has no whole digit to show a number on. Use `ask look`.");
    }
    context.judgedBy(OperatorJudge.NAME, true);
    Runnable putBack = session.savePicture();
    Random random = new SecureRandom();
    Optional<CheckFailure> failure = Optional.empty();
    try {
      long possible = 1;
      while (possible < CODES && failure.isEmpty()) {
        StringBuilder code = new StringBuilder();
        session.blank();
        for (Digit digit : usable) {
          String figures = figures(session.panel(), digit);
          possible *= figures.length();
          char figure = figures.charAt(random.nextInt(figures.length()));
          code.append(figure);
          Lettering.cells(session.panel(), digit, figure)
              .forEach(cell -> session.driver().put(cell, true));
        }
        session.driver().refresh();
        if (session.expected().isEmpty()) {
          throw new InputException(
              "The display is off here, so nobody could read a number. Turn it on first.");
        }
        String typed =
            context.prompter().isEmpty()
                ? code.toString()
                : context.prompter().get().ask(codeQuestion(session));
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
      putBack.run();
    }
    session.driver().refresh();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** Up to four digits. Those that form the most figures are chosen, and kept in their order. */
  private static List<Digit> usableDigits(Panel panel) {
    List<Digit> best =
        panel.digits().stream()
            .filter(digit -> figures(panel, digit).length() >= FEWEST_FIGURES)
            .sorted(Comparator.comparing(digit -> -figures(panel, digit).length()))
            .limit(CODE_DIGITS)
            .toList();
    return panel.digits().stream().filter(best::contains).toList();
  }

  private static String figures(Panel panel, Digit digit) {
    return "0123456789"
        .chars()
        .filter(figure -> Lettering.canForm(panel, digit, figure))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** It has no picture of what is expected, because that would give the answer away. */
  private Question<String> codeQuestion(Session session) {
    List<Question.Picture> pictures =
        session.setup().bridge().simulated()
            ? List.of(
                new Question.Picture(Question.Role.SIMULATED, session.panel(), session.visible()))
            : List.of();
    return new Question<>(
        Question.Kind.CODE,
        wording,
        "",
        "",
        false,
        pictures,
        typed -> CodeReply.fits(typed) || Answers.yesOrNo(typed).isPresent(),
        CodeReply::read);
  }
}
