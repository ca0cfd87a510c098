package dev.segbridge.script;

import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs steps as they are entered, over one bridge that stays open. */
public final class ShellSession implements AutoCloseable {
  private final StepListener listener;
  private final Function<String, Panel> panels;
  private final Optional<CameraSetup> cameraSetup;
  private Session session;
  private Optional<FixtureCamera> camera;

  /** The panel as it was loaded, before any `set` step. */
  private Panel chosen;

  private @Nullable StepContext context;

  /** The lines of a repeat that has no `end` yet. */
  private String unfinished = "";

  /** {@code panels} loads the panel that a `panel` step names. */
  public ShellSession(
      Setup setup,
      Optional<CameraSetup> cameraSetup,
      StepListener listener,
      Function<String, Panel> panels) {
    this.listener = listener;
    this.panels = panels;
    this.cameraSetup = cameraSetup;
    session = Session.of(setup);
    chosen = setup.panel();
    camera = openCamera();
  }

  private Optional<FixtureCamera> openCamera() {
    return cameraSetup.map(setup -> new FixtureCamera(setup, session));
  }

  public Session session() {
    return session;
  }

  public boolean isInsideRepeat() {
    return !unfinished.isEmpty();
  }

  public void dropUnfinished() {
    unfinished = "";
  }

  /**
   * Runs the line, and returns its result. The result is empty if the line only chose a panel, or
   * is inside a repeat.
   */
  public Optional<RunResult> enter(String line, Prompter prompter, Consumer<StepResult> onStepEnded)
      throws InterruptedException {
    String text = unfinished + line;
    unfinished = "";
    Script script = new Script("", text, panels);
    if (script.isUnfinished()) {
      unfinished = text + "\n";
      return Optional.empty();
    }
    if (script.openingPanel().isPresent()) {
      changePanel(script.openingPanel().get());
      return Optional.empty();
    }
    check(script);
    if (context == null) {
      context = new StepContext(session, listener, prompter).with(camera);
      context.panelChosen(chosen);
    }
    return Optional.of(Runner.run(script, context, onStepEnded));
  }

  /** Reports the repeat that has no `end`, and forgets its lines. */
  public void rejectUnfinished() throws InterruptedException {
    Script script = new Script("", unfinished, panels);
    unfinished = "";
    check(script);
  }

  private void check(Script script) throws InterruptedException {
    script.check(
        session.setup().withPanel(session.panel()),
        cameraSetup,
        context == null ? chosen : context.chosenPanel());
  }

  /** Another chip needs other pins, so it gets a new session. */
  private void changePanel(Panel panel) {
    if (panel.chip().equals(session.panel().chip())) {
      session.use(panel);
    } else {
      Session next = Session.of(session.setup().withPanel(panel));
      close();
      session = next;
      camera = openCamera();
    }
    chosen = panel;
    context = null;
    session.clear();
    listener.picture(session, "");
  }

  @Override
  public void close() {
    camera.ifPresent(FixtureCamera::close);
    session.close();
  }
}
