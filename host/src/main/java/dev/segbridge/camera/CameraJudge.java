package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.session.Session;

/**
 * A camera as the judge. If it is not sure, it looks again before it says so. A camera that fails
 * throws a {@link CameraException}. The user's picture and settings are always put back.
 */
public final class CameraJudge implements Judge {
  public static final String NAME = "camera";

  public CameraJudge(Session session, Camera camera, Reference reference, Limits limits) {}

  @Override
  public String name() {
    return NAME;
  }

  /** Judges the picture that is on the panel now. */
  @Override
  public Judgement look(View view) throws InterruptedException {
    throw new UnsupportedOperationException("not built yet");
  }

  /** Checks every segment and icon. */
  public SegmentCheck checkSegments() throws InterruptedException {
    throw new UnsupportedOperationException("not built yet");
  }
}
