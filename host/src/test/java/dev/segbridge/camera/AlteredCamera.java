package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.camera.frame.RgbImage;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A camera whose frames keep their times, but get other pictures. */
record AlteredCamera(Camera real, Function<CameraFrame, Supplier<RgbImage>> change)
    implements Camera {
  private record Frame(long arrivalNanos, Supplier<RgbImage> picture) implements CameraFrame {
    @Override
    public RgbImage image() {
      return picture.get();
    }

    @Override
    public byte[] jpeg() {
      throw new UnsupportedOperationException("the inspection reads only pictures");
    }
  }

  @Override
  public String name() {
    return "altered";
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public long nanoTime() {
    return real.nanoTime();
  }

  @Override
  public CameraFrame frameAfter(long nanos) throws InterruptedException {
    CameraFrame frame = real.frameAfter(nanos);
    return new Frame(frame.arrivalNanos(), change.apply(frame));
  }

  @Override
  public Optional<CameraFrame> latest() {
    return Optional.empty();
  }

  @Override
  public void close() {}
}
