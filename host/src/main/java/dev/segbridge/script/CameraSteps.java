package dev.segbridge.script;

import dev.segbridge.camera.CameraJudge;
import dev.segbridge.camera.Limits;
import dev.segbridge.camera.Reference;
import dev.segbridge.camera.SegmentCheck;
import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Optional;

/** The checks that a camera answers: {@code expect segments} and {@code expect look}. */
final class CameraSteps {
  static final Flag MIN_BRIGHTNESS =
      new Flag(
          "--min-brightness",
          "PERCENT",
          "For the camera: how bright a segment must be, beside a typical one of the same unit.");
  static final Flag MAX_MISSING =
      new Flag(
          "--max-missing",
          "PERCENT",
          "For the camera: how much of a segment's area may be missing.");

  private static final int LEAST_PERCENT = 5;
  private static final int MOST_PERCENT = 95;

  private CameraSteps() {}

  static Step.Check segments(Arguments arguments) {
    if (!wordsAfterFirst(arguments).isEmpty()) {
      arguments.words(1, 1);
    }
    return new Segments(limits(arguments));
  }

  static Step.Check look(Arguments arguments) {
    return new Look(String.join(" ", wordsAfterFirst(arguments)), limits(arguments));
  }

  /** "--max-missing 20 %" leaves its sign among the words. */
  private static List<String> wordsAfterFirst(Arguments arguments) {
    return arguments.words().stream().skip(1).filter(word -> !word.equals("%")).toList();
  }

  private static Limits limits(Arguments arguments) {
    return new Limits(
        fraction(arguments, MIN_BRIGHTNESS).orElse(Limits.DEFAULT.minBrightness()),
        fraction(arguments, MAX_MISSING).orElse(Limits.DEFAULT.maxMissing()));
  }

  /** Reads 60%, 60 and 0.6 as the same. */
  private static Optional<Double> fraction(Arguments arguments, Flag flag) {
    return arguments
        .value(flag)
        .map(
            typed -> {
              String text = Names.plain(typed).replace(" ", "").replace(',', '.');
              double number =
                  text.matches("\\d{0,3}\\.?\\d{1,6}%?")
                      ? Double.parseDouble(text.replace("%", ""))
                      : 0;
              boolean isFraction =
                  number < 1 && !text.endsWith("%") && !arguments.words().contains("%");
              double percent = isFraction ? 100 * number : number;
              if (percent < LEAST_PERCENT || percent > MOST_PERCENT) {
                throw new InputException(
                    flag.name()
                        + " must be from "
                        + LEAST_PERCENT
                        + "% to "
                        + MOST_PERCENT
                        + "%, not "
                        + Names.quote(typed)
                        + ".");
              }
              return percent / 100;
            });
  }

  private record Look(String wording, Limits limits) implements Step.Check {
    @Override
    public boolean usesCamera() {
      return true;
    }

    @Override
    public boolean showsPattern() {
      return true;
    }

    @Override
    public void run(StepContext context) throws InterruptedException {
      Reference reference = context.reference("expect look");
      LookCheck.judge(
          context,
          context.camera().map(camera -> new CameraFirst(context, camera, reference, limits)),
          context.pattern(),
          wording);
    }
  }

  private record Segments(Limits limits) implements Step.Check {
    @Override
    public boolean usesCamera() {
      return true;
    }

    @Override
    public void run(StepContext context) throws InterruptedException {
      Session session = context.session();
      if (context.camera().isEmpty()) {
        requireDisplayOn(session);
      }
      Reference reference = context.reference("expect segments");
      context.judgedBy(CameraJudge.NAME, true);
      if (context.camera().isEmpty()) {
        return;
      }
      SegmentCheck check =
          context
              .camera()
              .get()
              .use(camera -> new CameraJudge(session, camera, reference, limits).checkSegments());
      Judgement judgement = check.judgement();
      context.attach(judgement.attachments());
      if (judgement.outcome() == Judgement.Outcome.WRONG) {
        throw CheckFailure.looksWrong(session.panel(), judgement.wrong(), check.causes(), false);
      }
      if (judgement.outcome() == Judgement.Outcome.UNSURE) {
        askOperator(context, judgement.reason());
      }
    }

    private static void requireDisplayOn(Session session) {
      Runnable putBack = session.savePicture();
      session.paint(session.panel().cells());
      boolean dark = session.expected().isEmpty();
      putBack.run();
      session.driver().refresh();
      if (dark) {
        throw new InputException(
            "The display is off here, so the camera could see no segment. Turn it on first.");
      }
    }

    private static void askOperator(StepContext context, String reason)
        throws InterruptedException {
      Session session = context.session();
      Judge operator =
          context
              .operatorInPlaceOfCamera(reason)
              .orElseThrow(() -> new NoAnswerException(CameraFirst.doubt(reason)));
      Runnable putBack = session.savePicture();
      Optional<CheckFailure> failure = Optional.empty();
      try {
        LookCheck.judge(
            context, Optional.of(operator), TestPattern.LINES.pictures(session.panel()), "");
      } catch (CheckFailure wrong) {
        failure = Optional.of(wrong);
      } finally {
        putBack.run();
      }
      // After the operator has left, the bridge may refuse to go on, and that would hide the FAIL.
      if (failure.filter(wrong -> wrong.endsRun).isEmpty()) {
        session.driver().refresh();
      }
      if (failure.isPresent()) {
        throw failure.get();
      }
    }
  }
}
