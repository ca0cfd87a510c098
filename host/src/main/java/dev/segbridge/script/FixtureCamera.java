package dev.segbridge.script;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.panel.Panel;
import dev.segbridge.session.Session;
import java.util.Optional;

/** The open camera of one session. Only {@link #latest} is for other threads. */
public final class FixtureCamera implements AutoCloseable {
  /** A frame of this age shows that the camera still works. */
  private static final long RECENT_NANOS = 500_000_000;

  /** Something that takes frames from the camera. */
  interface Use<T> {
    T apply(Camera camera) throws InterruptedException;
  }

  private final CameraSetup setup;
  private final Session session;
  private volatile Camera camera;

  /** The panel for which the camera was opened. */
  private Panel glass;

  private String problem = "";

  public FixtureCamera(CameraSetup setup, Session session) {
    CameraSetup.requireMatch(setup.camera(), session.setup().bridge());
    this.setup = setup;
    this.session = session;
    glass = session.panel();
    camera = setup.open(session);
  }

  CameraSetup setup() {
    return setup;
  }

  <T> T use(Use<T> use) throws InterruptedException {
    Panel now = session.panel();
    if (camera.simulated()
        && !(now.name().equals(glass.name()) && now.elements().equals(glass.elements()))) {
      // A person changes the real glass when a script changes panel. The simulator does it here.
      camera.close();
      glass = now;
      camera = setup.open(session);
    }
    try {
      problem = "";
      return use.apply(camera);
    } catch (CameraException failure) {
      problem = String.valueOf(failure.getMessage());
      throw failure;
    }
  }

  /**
   * Connects if that is needed, and throws a {@link CameraException} unless frames arrive. A
   * simulated camera is not asked, because each frame moves its clock.
   */
  public void require() throws InterruptedException {
    if (!camera.simulated()) {
      use(real -> real.frameAfter(real.nanoTime() - RECENT_NANOS));
    }
    problem = "";
  }

  /** Why the camera failed when it was last used, or empty if it worked. */
  public String problem() {
    return problem;
  }

  /** The newest frame. This never waits. */
  public Optional<CameraFrame> latest() {
    return camera.latest();
  }

  @Override
  public void close() {
    camera.close();
  }
}
