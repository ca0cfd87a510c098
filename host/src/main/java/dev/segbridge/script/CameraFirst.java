package dev.segbridge.script;

import dev.segbridge.camera.CameraJudge;
import dev.segbridge.camera.Limits;
import dev.segbridge.camera.Reference;
import dev.segbridge.camera.frame.Camera;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.inspect.OperatorJudge;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The judge of {@code expect look}: the camera, and the operator where the camera is not sure. */
final class CameraFirst implements Judge {
  private final StepContext context;
  private final FixtureCamera camera;
  private final Reference reference;
  private final Limits limits;

  /** It is kept from picture to picture, so that it can use what it has measured of this unit. */
  private @Nullable CameraJudge judge;

  /** Only an answer of the operator can be taken back. */
  private boolean operatorJudgedLast;

  CameraFirst(StepContext context, FixtureCamera camera, Reference reference, Limits limits) {
    this.context = context;
    this.camera = camera;
    this.reference = reference;
    this.limits = limits;
  }

  /** {@code reason} gives the cause and the remedy. */
  static String doubt(String reason) {
    return "The camera is not sure. " + reason;
  }

  @Override
  public String name() {
    return CameraJudge.NAME;
  }

  @Override
  public Judgement look(View view) throws InterruptedException {
    boolean allowsUndo = operatorJudgedLast;
    operatorJudgedLast = false;
    Judgement seen = camera.use(open -> judgeWith(open).look(view));
    if (seen.outcome() != Judgement.Outcome.UNSURE) {
      return seen;
    }
    Optional<Judge> operator = context.operatorInPlaceOfCamera(seen.reason());
    if (operator.isEmpty()) {
      return Judgement.unsure(doubt(seen.reason())).with(seen.attachments());
    }
    context.attach(seen.attachments());
    context.judgedBy(OperatorJudge.NAME, false);
    Judgement answer =
        operator
            .get()
            .look(
                new View(
                    view.panel(),
                    view.expected(),
                    view.simulated(),
                    view.question(),
                    view.label(),
                    allowsUndo));
    operatorJudgedLast = true;
    return answer;
  }

  private CameraJudge judgeWith(Camera open) {
    if (judge == null) {
      judge = new CameraJudge(context.session(), open, reference, limits);
    }
    return judge;
  }
}
