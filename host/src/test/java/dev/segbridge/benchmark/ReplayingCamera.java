package dev.segbridge.benchmark;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.camera.frame.RgbImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Passes a camera's frames on. After {@link #replay} it sends them again, one whole unit late. */
final class ReplayingCamera implements Camera {
  private record Repeated(long arrivalNanos, CameraFrame first) implements CameraFrame {
    @Override
    public RgbImage image() {
      return first.image();
    }

    @Override
    public byte[] jpeg() {
      return first.jpeg();
    }
  }

  private final Camera camera;
  private final List<CameraFrame> sent = new ArrayList<>();
  private int recorded;

  ReplayingCamera(Camera camera) {
    this.camera = camera;
  }

  void replay() {
    recorded = sent.size();
  }

  @Override
  public CameraFrame frameAfter(long nanos) throws InterruptedException {
    while (sent.isEmpty() || sent.get(sent.size() - 1).arrivalNanos() <= nanos) {
      CameraFrame next = camera.frameAfter(camera.nanoTime());
      sent.add(
          recorded == 0
              ? next
              : new Repeated(next.arrivalNanos(), sent.get(sent.size() % recorded)));
    }
    return sent.stream().filter(frame -> frame.arrivalNanos() > nanos).findFirst().orElseThrow();
  }

  @Override
  public String name() {
    return camera.name();
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public long nanoTime() {
    return camera.nanoTime();
  }

  @Override
  public Optional<CameraFrame> latest() {
    return Optional.empty();
  }

  @Override
  public void close() {
    camera.close();
  }
}
