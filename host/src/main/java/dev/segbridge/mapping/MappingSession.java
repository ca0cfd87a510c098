package dev.segbridge.mapping;

import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Maps a panel by questions: it lights the cells for each of the {@link Mapper}'s questions, and
 * asks a person what lit.
 */
public final class MappingSession implements AutoCloseable {
  private final Setup setup;
  private final Settings given;
  private final Session session;

  /**
   * The setup's panel gives the chip. In the simulator it is also the panel that the person sees.
   */
  public MappingSession(Setup setup, Settings given) {
    this.setup = setup;
    this.given = given;
    session = Session.of(setup.withPanel(Panel.reference(setup.panel().chip(), given)));
  }

  /**
   * The answers are saved in {@code progress}. If that file exists, the mapping goes on from them.
   */
  public Mapper.Result run(String panelName, Path progress, Prompter prompter)
      throws InterruptedException {
    Mapper.Result result =
        Mapper.map(
            setup.panel().chip(), given, panelName, progress, prompt -> ask(prompt, prompter));
    session.clear();
    return result;
  }

  private Optional<String> ask(MappingPrompt prompt, Prompter prompter)
      throws InterruptedException {
    session.use(Panel.reference(setup.panel().chip(), prompt.settings()));
    session.paint(prompt.lit());
    List<Question.Picture> pictures = new ArrayList<>();
    if (setup.bridge().simulated()) {
      pictures.add(new Question.Picture(Question.Role.SIMULATED, setup.panel(), session.visible()));
    }
    prompt
        .guess()
        .ifPresent(
            guess -> pictures.add(new Question.Picture(Question.Role.GUESS, guess, prompt.lit())));
    try {
      return Optional.of(prompter.ask(Question.forText(prompt.text(), pictures)));
    } catch (NoAnswerException personLeft) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
