package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.Reply;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.prompt.UndoRequest;
import dev.segbridge.text.Names;

/** Puts questions to the person at the terminal. */
final class TerminalPrompter implements Prompter {
  private static final int MAX_REFUSED_REPLIES = 5;

  private final Console console;
  private final TextInput input;
  private final String prefix;

  TerminalPrompter(Console console, TextInput input) {
    this(console, input, "");
  }

  /** {@code prefix} names the fixture that the questions are about, if there are several. */
  TerminalPrompter(Console console, TextInput input, String prefix) {
    this.console = console;
    this.input = input;
    this.prefix = prefix;
  }

  /** Fixtures that run at the same time share one input, so their questions take turns. */
  @Override
  public <T> T ask(Question<T> question) throws InterruptedException {
    synchronized (input) {
      if (!question.note().isEmpty()) {
        console.err().println(prefix + Names.printable(question.note()));
      }
      question.pictures().forEach(this::draw);
      for (int tries = 0; tries < MAX_REFUSED_REPLIES; tries++) {
        String answer =
            input
                .read(
                    prefix + wording(question),
                    question
                        .resemblesAnswer()
                        .or(ABANDON::equalsIgnoreCase)
                        .or(UNDO::equalsIgnoreCase))
                .orElseThrow(
                    () ->
                        new NoAnswerException(
                            "Nobody looked: the input ended before an answer. Run this step with a person at the keyboard."));
        if (question.kind() != Question.Kind.TEXT && answer.equalsIgnoreCase(ABANDON)) {
          throw Prompter.abandoned();
        }
        if (question.kind() != Question.Kind.TEXT && answer.equalsIgnoreCase(UNDO)) {
          if (question.allowsUndo()) {
            throw new UndoRequest();
          }
          console.err().println("There is no earlier picture to go back to.");
          continue;
        }
        if (console.typed()
            && question.kind() == Question.Kind.CODE
            && !question.resemblesAnswer().test(answer)) {
          // A wrong barcode or a slip of the hand is no reading of the panel, so it must not fail
          // the unit.
          console.err().println(Names.quote(answer) + " is not a code. Type the number, or n.");
          continue;
        }
        try {
          return question.reader().apply(new Reply.Typed(answer));
        } catch (InputException unusable) {
          console.err().println(unusable.getMessage());
        }
      }
      throw new NoAnswerException(
          "Nobody looked: " + MAX_REFUSED_REPLIES + " lines in a row were no answer.");
    }
  }

  @Override
  public void requestKey(String key) {
    if (!key.isEmpty()) {
      console.err().println(prefix + "Press " + key + ".");
    }
  }

  private static String wording(Question<?> question) {
    String own = Names.printable(question.text());
    return switch (question.kind()) {
      case TEXT -> question.text();
      case LOOK ->
          (question.label() + " " + (own.isEmpty() ? "Does the panel look like this?" : own))
                  .strip()
              + " [y, n, or the wrong segments, as in 1a 2dp]";
      case CODE ->
          (own.isEmpty() ? "Type the number on the panel" : own)
              + " [or n, if there is none to read]:";
    };
  }

  private void draw(Question.Picture picture) {
    String title =
        switch (picture.role()) {
          case EXPECTED -> "Expected:";
          case SIMULATED -> "The simulated panel:";
          case GUESS -> "The guess:";
        };
    console.err().println(prefix + title);
    console.picture(picture.panel(), picture.lit()).forEach(console.err()::println);
  }
}
