package dev.segbridge.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.protocol.Payload;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A judge that is not a person decides `ask look` in the same way as an operator. */
class JudgeTest {
  private static final Attachment PHOTO =
      new Attachment("photo", "image/jpeg", Payload.hex("FF D8"));

  private static RunResult run(Judgement... judgements) {
    Iterator<Judgement> next = List.of(judgements).iterator();
    Judge judge =
        new Judge() {
          @Override
          public String name() {
            return "sensor";
          }

          @Override
          public Judgement look(View view) {
            return next.next();
          }
        };
    try (Session session = Session.of(Setup.of("sim", Panels.load("fzh181")))) {
      return Runner.run(
          new Script("t.seg", "pattern lines\nask look", Panels::load),
          new StepContext(session, StepListener.SILENT, null, judge),
          step -> {});
    }
  }

  @Test
  void anUnsureJudgeGivesAnErrorWithItsReasonAndEvidence() {
    RunResult result =
        run(Judgement.right(), Judgement.unsure("There is glare.").with(List.of(PHOTO)));
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.steps())
        .singleElement()
        .returns("sensor", StepResult::judge)
        .returns("line 2: There is glare.", StepResult::message)
        .returns(List.of(PHOTO), StepResult::attachments);
  }

  @Test
  void aWrongPictureFailsTheUnitThoughTheJudgeIsUnsureOfTheNext() {
    RunResult result =
        run(Judgement.wrongAt(Set.of(new Cell(2, 1))), Judgement.unsure("There is glare."));
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.steps().get(0).segments()).containsExactly("1b");
  }
}
