package dev.segbridge.inspect;

import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import java.util.ArrayList;
import java.util.List;

/**
 * A person as the judge.
 *
 * @param note why the person is asked, if the script does not say so itself; otherwise empty
 */
public record OperatorJudge(Prompter prompter, String note) implements Judge {
  public static final String NAME = "operator";

  public OperatorJudge(Prompter prompter) {
    this(prompter, "");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Judgement look(View view) throws InterruptedException {
    Panel panel = view.panel();
    List<Question.Picture> pictures = new ArrayList<>();
    pictures.add(new Question.Picture(Question.Role.EXPECTED, panel, view.expected()));
    view.simulated()
        .ifPresent(lit -> pictures.add(new Question.Picture(Question.Role.SIMULATED, panel, lit)));
    return prompter.ask(
        new Question<>(
            Question.Kind.LOOK,
            view.question(),
            note,
            view.label(),
            view.followsAnother(),
            pictures,
            typed -> LookReply.fits(panel, typed),
            reply -> LookReply.read(panel, reply)));
  }
}
