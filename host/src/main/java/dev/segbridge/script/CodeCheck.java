package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.inspect.CodeReply;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Lettering;
import dev.segbridge.prompt.Question;
import dev.segbridge.session.Session;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** {@code ask code}: the panel shows a random number, and a person types it. */
record CodeCheck(String wording) implements Step.Check {
  /** With four digits, a guess passes at most once in ten thousand tries. */
  private static final int CODE_DIGITS = 4;

  @Override
  public Optional<Question.Kind> question() {
    return Optional.of(Question.Kind.CODE);
  }

  @Override
  public void run(StepContext context) throws InterruptedException {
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
    context.judgedBy(OperatorJudge.NAME, true);
    Runnable putBack = session.savePicture();
    Random random = new SecureRandom();
    Optional<CheckFailure> failure = Optional.empty();
    try {
      for (int shown = 0; shown < CODE_DIGITS && failure.isEmpty(); shown += usable.size()) {
        StringBuilder code = new StringBuilder();
        session.blank();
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
        false,
        pictures,
        typed -> CodeReply.fits(typed) || Answers.yesOrNo(typed).isPresent(),
        CodeReply::read);
  }
}
