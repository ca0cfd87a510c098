package dev.segbridge.script;

import dev.segbridge.camera.Reference;
import dev.segbridge.chip.ChipType;
import dev.segbridge.error.InputException;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.inspect.StepEvidence;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a step acts on and reports to, and what it leaves for the next step. */
public final class StepContext {
  private final Session session;
  private final StepListener listener;
  private final @Nullable Prompter prompter;
  private final @Nullable Judge judge;
  private final Set<String> judgeNames = new TreeSet<>();
  private List<Attachment> attachments = List.of();
  private String remark = "";
  private Optional<CameraSetup> cameraSetup = Optional.empty();
  private Optional<FixtureCamera> camera = Optional.empty();

  /** The panel as it was loaded, before any `set` step. */
  private Panel chosenPanel;

  private List<TestPattern.Picture> pattern = List.of();
  private boolean nextStepShowsPattern;
  private boolean verified;

  /** For steps that a person attends. The person is also the judge. */
  public StepContext(Session session, StepListener listener, Prompter prompter) {
    this(session, listener, prompter, new OperatorJudge(prompter));
  }

  /**
   * For steps that nobody attends. A check validates its arguments, but asks and waits for nothing.
   */
  public StepContext(Session session, StepListener listener) {
    this(session, listener, null, null);
  }

  public StepContext(
      Session session, StepListener listener, @Nullable Prompter prompter, @Nullable Judge judge) {
    this.session = session;
    this.listener = listener;
    this.prompter = prompter;
    this.judge = judge;
    chosenPanel = session.setup().panel();
  }

  /** Gives the steps this camera, if there is one. */
  public StepContext with(Optional<FixtureCamera> open) {
    camera = open;
    return rehearsing(open.map(FixtureCamera::setup));
  }

  /** A camera's steps find their references, but take no picture. */
  StepContext rehearsing(Optional<CameraSetup> setup) {
    cameraSetup = setup;
    return this;
  }

  /** It is empty in a rehearsal. */
  Optional<FixtureCamera> camera() {
    return camera;
  }

  Panel chosenPanel() {
    return chosenPanel;
  }

  void panelChosen(Panel panel) {
    chosenPanel = panel;
  }

  /** The camera's reference for the current panel. {@code step} names the step that needs it. */
  Reference reference(String step) throws InterruptedException {
    CameraSetup setup =
        cameraSetup.orElseThrow(
            () ->
                new InputException(
                    "`"
                        + step
                        + "` needs a camera. Add --camera usb, or --camera with the address of a stream. With --bridge sim, add --camera sim."));
    return setup.references().of(setup, chosenPanel, session.panel());
  }

  /**
   * The person who judges because the camera is not sure, if anyone is there. The step keeps the
   * reason.
   */
  Optional<Judge> operatorInPlaceOfCamera(String reason) {
    if (prompter == null || cameraSetup.filter(CameraSetup::attended).isEmpty()) {
      return Optional.empty();
    }
    if (remark.isEmpty()) {
      remark = "The camera was not sure, so the operator was asked. " + reason + " ";
    }
    return Optional.of(new OperatorJudge(prompter, CameraFirst.doubt(reason)));
  }

  /** What the step's message must say first, with a space after it, or empty. */
  String takeRemark() {
    String taken = remark;
    remark = "";
    return taken;
  }

  Session session() {
    return session;
  }

  StepListener listener() {
    return listener;
  }

  Optional<Prompter> prompter() {
    return Optional.ofNullable(prompter);
  }

  Optional<Judge> judge() {
    return Optional.ofNullable(judge);
  }

  ChipType chip() {
    return session.panel().chip();
  }

  void pictureChanged() {
    pattern = List.of();
    listener.picture(session, "");
  }

  /**
   * The pictures of the pattern that is on the panel. It is empty if the panel shows something
   * else.
   */
  List<TestPattern.Picture> pattern() {
    return pattern;
  }

  void pattern(List<TestPattern.Picture> pictures) {
    pattern = pictures;
  }

  /**
   * `ask look` and `expect look` show each picture themselves, so the pattern before them does not
   * play its pictures.
   */
  boolean nextStepShowsPattern() {
    return nextStepShowsPattern;
  }

  void nextStepShowsPattern(boolean shows) {
    nextStepShowsPattern = shows;
  }

  /** Notes that a check is being made. {@code verifies} is false if a dead chip would pass it. */
  void judgedBy(String name, boolean verifies) {
    judgeNames.add(name);
    verified |= verifies;
  }

  /** The names of all who have judged since the last call, such as "chip+operator". */
  String takeJudges() {
    String all = String.join("+", judgeNames);
    judgeNames.clear();
    return all;
  }

  void attach(List<Attachment> evidence) {
    attachments =
        StepEvidence.condense(Stream.concat(attachments.stream(), evidence.stream()).toList());
  }

  /** The attachments since the last call. */
  List<Attachment> takeAttachments() {
    List<Attachment> all = attachments;
    attachments = List.of();
    return all;
  }

  /** Whether any check so far would have failed with a dead chip. */
  boolean verified() {
    return verified;
  }
}
