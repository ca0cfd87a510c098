package dev.segbridge.script;

import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.Inspection;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.prompt.Question;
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
    Session session = context.session();
    List<TestPattern.Picture> pattern = context.pattern();
    Optional<Inspection> inspection = context.judge().map(judge -> new Inspection(session, judge));
    for (int i = 0; i < Math.max(1, pattern.size()); i++) {
      if (pattern.isEmpty()) {
        session.driver().refresh();
      } else {
        session.paint(pattern.get(i).lit());
      }
      context.judgedBy(
          context.judge().map(Judge::name).orElse(OperatorJudge.NAME),
          !session.expected().isEmpty());
      String label = pattern.size() > 1 ? (i + 1) + "/" + pattern.size() : "";
      if (inspection.isPresent() && !inspection.get().look(wording, label)) {
        break;
      }
    }
    inspection.ifPresent(done -> conclude(context, done));
  }

  private static void conclude(StepContext context, Inspection inspection) {
    Judgement result = inspection.result();
    context.attach(result.attachments());
    if (result.outcome() == Judgement.Outcome.UNSURE) {
      throw new NoAnswerException(result.reason());
    }
    if (result.outcome() == Judgement.Outcome.WRONG) {
      List<String> names = context.session().panel().namesOf(result.wrong());
      String listed =
          names.size() > MAX_LISTED ? names.size() + " segments" : String.join(" ", names);
      throw new CheckFailure(
          "The panel looks wrong" + (names.isEmpty() ? "." : ": " + listed + "."),
          names,
          inspection.causes());
    }
  }
}
