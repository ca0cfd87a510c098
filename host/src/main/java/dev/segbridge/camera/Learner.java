package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.session.Session;
import java.util.Collection;

/** Learns from a good unit which pixels each cell lights. */
public final class Learner {
  private Learner() {}

  /**
   * Shows coded pictures of these cells, of which many may light nothing, in the mode that the
   * session has now. Afterwards it puts the user's picture and settings back.
   *
   * @throws CameraException with the cause and the remedy, if the camera cannot see the panel well
   */
  public static Appearance learn(Session session, Camera camera, Collection<Cell> cells)
      throws InterruptedException {
    throw new UnsupportedOperationException("not built yet");
  }
}
