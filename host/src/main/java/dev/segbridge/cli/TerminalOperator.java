package dev.segbridge.cli;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.Operator;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Puts a script's questions to the person at the terminal. Enter alone is never an answer. */
final class TerminalOperator implements Operator {
  private static final int MOST_NON_ANSWERS = 5;

  private final Console console;
  private final Prompter prompter;
  private final String prefix;

  /** {@code prefix} says which unit a question is about, where there are several. */
  TerminalOperator(Console console, Prompter prompter, String prefix) {
    this.console = console;
    this.prompter = prompter;
    this.prefix = prefix;
  }

  @Override
  public Judgement look(Question question) throws InterruptedException {
    String words =
        question.words().isEmpty()
            ? "Does the panel look like this?"
            : Names.printable(question.words());
    return ask(
        question,
        (question.label() + " " + words).strip() + " [y, n, or the wrong segments, as in 1a 2dp]",
        answer -> LookAnswer.fits(question.panel(), answer),
        answer -> LookAnswer.parse(question.panel(), answer));
  }

  @Override
  public String code(Question question) throws InterruptedException {
    String words =
        question.words().isEmpty()
            ? "Type the number on the panel"
            : Names.printable(question.words());
    return ask(
        question,
        words + " [or n, if there is none to read]:",
        answer -> isCode(answer) || Answers.yesOrNo(answer).isPresent(),
        answer ->
            Optional.of(answer)
                .filter(typed -> !typed.isEmpty())
                .orElseThrow(() -> new InputException("Type the number, or n.")));
  }

  /** A number, perhaps misread. Anything else that is typed during `ask code` is the scanner. */
  static boolean isCode(String answer) {
    return answer.replace(" ", "").matches("\\d.{0,3}");
  }

  @Override
  public void tell(String key) {
    if (!key.isEmpty()) {
      console.err().println(prefix + "Press " + key + ".");
    }
  }

  /** Fixtures that run side by side take turns at the one terminal. */
  private <T> T ask(
      Question question, String prompt, Predicate<String> fits, Function<String, T> reader)
      throws InterruptedException {
    synchronized (prompter) {
      question.expected().ifPresent(lit -> draw("Expected:", question.panel(), lit));
      question.simulated().ifPresent(lit -> draw("The simulated panel:", question.panel(), lit));
      for (int tries = 0; tries < MOST_NON_ANSWERS; tries++) {
        String answer =
            prompter
                .ask(prefix + prompt, fits.or(ABANDON::equalsIgnoreCase))
                .orElseThrow(
                    () ->
                        new NoAnswerException(
                            "Nobody looked: the input ended before an answer. Run this step with a person at the keyboard."));
        if (answer.equalsIgnoreCase(ABANDON)) {
          throw Operator.abandoned();
        }
        try {
          return reader.apply(answer);
        } catch (InputException unusable) {
          console.err().println(unusable.getMessage());
        }
      }
      throw new NoAnswerException(
          "Nobody looked: " + MOST_NON_ANSWERS + " lines in a row were no answer.");
    }
  }

  private void draw(String title, Panel panel, Set<Cell> lit) {
    console.err().println(prefix + title);
    console.picture(panel, lit).forEach(console.err()::println);
  }
}
