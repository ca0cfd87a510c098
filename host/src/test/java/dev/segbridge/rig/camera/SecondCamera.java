package dev.segbridge.rig.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.session.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The second renderer on a virtual clock, looking at a simulated session. */
public final class SecondCamera implements Camera {
  public final SecondRenderer renderer;
  private final Session session;
  private final Deque<SecondRenderer.Drive> delayed = new ArrayDeque<>();
  private volatile CameraFrame newest;
  private long now;

  /** The session's panel is what the glass looks like, whatever the code under test is told. */
  public SecondCamera(Session session, SecondRenderer.Glass glass, long seed) {
    this.session = session;
    renderer = new SecondRenderer(session.panel(), glass, 640, 480, seed);
  }

  @Override
  public String name() {
    return "second";
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public CameraFrame frameAfter(long nanos) {
    while (newest == null || now <= nanos) {
      now += SecondRenderer.FRAME_NANOS;
      delayed.addLast(SecondRenderer.Drive.of(session.visible(), session.model()));
      boolean due = delayed.size() > SecondRenderer.DELAY_FRAMES;
      newest = Jpegs.frame(now, renderer.frame(due ? delayed.removeFirst() : delayed.getFirst()));
    }
    return newest;
  }

  @Override
  public Optional<CameraFrame> latest() {
    return Optional.ofNullable(newest);
  }

  @Override
  public void close() {}
}
