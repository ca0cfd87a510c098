package dev.segbridge.script;

import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.Inspection;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.UndoRequest;
import dev.segbridge.session.Session;
import java.util.List;
import java.util.Optional;

/**
 * {@code ask look}: the judge compares the panel with the expected picture, or with each picture of
 * a pattern.
 */
record LookCheck(String wording) implements Step.Check {
  private static final int MAX_LISTED = 12;

  @Override
  public Optional<Question.Kind> question() {
    return Optional.of(Question.Kind.LOOK);
  }

  @Override
  public boolean showsPattern() {
    return true;
  }

  @Override
  public void run(StepContext context) throws InterruptedException {
    Optional<Inspection> inspection =
        context.judge().map(judge -> new Inspection(context.session(), judge));
    try {
      showPictures(context, inspection);
    } catch (NoAnswerException left) {
      inspection.ifPresent(partial -> failIfWrong(context, partial, true));
      throw left;
    } catch (InterruptedException interrupted) {
      // The runner finds the interrupt again, after it has noted any failure.
      Thread.currentThread().interrupt();
      inspection.ifPresent(partial -> failIfWrong(context, partial, true));
      Thread.interrupted();
      throw interrupted;
    }
    if (inspection.isPresent()) {
      failIfWrong(context, inspection.get(), false);
      Judgement result = inspection.get().result();
      if (result.outcome() == Judgement.Outcome.UNSURE) {
        throw new NoAnswerException(result.reason());
      }
    }
  }

  private void showPictures(StepContext context, Optional<Inspection> inspection)
      throws InterruptedException {
    Session session = context.session();
    List<TestPattern.Picture> pattern = context.pattern();
    for (int i = 0; i < Math.max(1, pattern.size()); ) {
      if (pattern.isEmpty()) {
        session.driver().refresh();
      } else {
        session.paint(pattern.get(i).lit());
      }
      context.judgedBy(
          context.judge().map(Judge::name).orElse(OperatorJudge.NAME),
          !session.expected().isEmpty());
      String label = pattern.size() > 1 ? (i + 1) + "/" + pattern.size() : "";
      try {
        if (inspection.isPresent() && !inspection.get().look(wording, label)) {
          return;
        }
        i++;
      } catch (UndoRequest request) {
        inspection.ifPresent(Inspection::undo);
        i--;
      }
    }
  }

  /**
   * Segments that were marked as wrong fail the unit, even if the other pictures were never judged.
   */
  private static void failIfWrong(StepContext context, Inspection inspection, boolean endsRun) {
    Judgement result = inspection.result();
    context.attach(result.attachments());
    if (result.outcome() == Judgement.Outcome.WRONG) {
      List<String> names = context.session().panel().namesOf(result.wrong());
      String listed =
          names.size() > MAX_LISTED ? names.size() + " segments" : String.join(" ", names);
      throw new CheckFailure(
          "The panel looks wrong" + (names.isEmpty() ? "." : ": " + listed + "."),
          names,
          inspection.causes(),
          endsRun);
    }
  }
}
