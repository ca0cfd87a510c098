package dev.segbridge.rig;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.Reply;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.Script;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.StepListener;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.Set;

/**
 * A simulated person who compares the simulated glass with the expected picture, and never errs.
 */
public class SimulatedOperator implements Prompter {
  public int looks;

  @Override
  public <T> T ask(Question<T> question) {
    Question.Picture seen = question.picture(Question.Role.SIMULATED).orElseThrow();
    if (question.kind() == Question.Kind.CODE) {
      String code = Lettering.read(seen.panel(), seen.lit());
      return question.reader().apply(new Reply.Typed(code.isEmpty() ? "n" : code));
    }
    looks++;
    Set<Cell> expected = question.picture(Question.Role.EXPECTED).orElseThrow().lit();
    Set<Cell> wrong = seen.panel().cells();
    wrong.removeIf(cell -> expected.contains(cell) == seen.lit().contains(cell));
    return question.reader().apply(new Reply.Marked(wrong.isEmpty(), seen.panel().namesOf(wrong)));
  }

  @Override
  public void requestKey(String key) {}

  /** Checks and runs a script on the simulator with these faults. */
  public RunResult run(String text, Panel panel, String faults) {
    Script script = new Script("test.seg", text, Panels::load);
    Setup setup = Setup.of("sim:" + faults, script.openingPanel().orElse(panel));
    try (Session session = Session.of(setup)) {
      return Runner.run(script, new StepContext(session, StepListener.SILENT, this), step -> {});
    }
  }
}
