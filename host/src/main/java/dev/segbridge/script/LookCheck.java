package dev.segbridge.script;

import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.Inspection;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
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
    judge(context, context.judge(), context.pattern(), wording);
  }

  /**
   * Has the judge look at each picture of the pattern, or at the panel as it is if the pattern is
   * empty. A rehearsal has no judge.
   */
  static void judge(
      StepContext context,
      Optional<? extends Judge> judge,
      List<TestPattern.Picture> pattern,
      String wording)
      throws InterruptedException {
    Optional<Inspection> inspection =
        judge.map(present -> new Inspection(context.session(), present));
    try {
      showPictures(context, inspection, pattern, wording);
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

  private static void showPictures(
      StepContext context,
      Optional<Inspection> inspection,
      List<TestPattern.Picture> pattern,
      String wording)
      throws InterruptedException {
    Session session = context.session();
    for (int i = 0; i < Math.max(1, pattern.size()); ) {
      if (pattern.isEmpty()) {
        session.driver().refresh();
      } else {
        session.paint(pattern.get(i).lit());
      }
      context.judgedBy(
          inspection.map(Inspection::judgeName).orElse(""), !session.expected().isEmpty());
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
      throw CheckFailure.looksWrong(
          context.session().panel(), result.wrong(), inspection.causes(), endsRun);
    }
  }
}
