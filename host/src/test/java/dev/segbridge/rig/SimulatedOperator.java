package dev.segbridge.rig;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Operator;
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
public class SimulatedOperator implements Operator {
  public int looks;

  @Override
  public Judgement look(Question question) {
    looks++;
    Set<Cell> wrong = question.panel().cells();
    wrong.removeIf(
        cell ->
            question.expected().orElseThrow().contains(cell)
                == question.simulated().orElseThrow().contains(cell));
    return new Judgement(wrong.isEmpty(), wrong);
  }

  @Override
  public String code(Question question) {
    return Lettering.read(question.panel(), question.simulated().orElseThrow());
  }

  @Override
  public void tell(String key) {}

  /** Checks and runs a script on the simulator with these faults. */
  public RunResult run(String text, Panel panel, String faults) {
    Script script = new Script("test.seg", text, Panels::load);
    Setup setup = Setup.of("sim:" + faults, script.openingPanel().orElse(panel));
    try (Session session = Session.of(setup)) {
      return Runner.run(script, new StepContext(session, StepListener.SILENT, this), step -> {});
    }
  }
}
