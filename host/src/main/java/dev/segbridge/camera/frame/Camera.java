package dev.segbridge.camera.frame;

import java.util.Optional;

/**
 * A source of frames. Only one thread may take frames from it; {@link #latest} is for any thread.
 */
public interface Camera extends AutoCloseable {
  /** Such as "usb:0". It never holds a password. */
  String name();

  boolean simulated();

  /**
   * The clock of the frames' arrival times. A simulated camera has its own, which moves only when
   * frames are taken.
   */
  long nanoTime();

  /**
   * Waits for the first frame that arrives after this time. Frames that arrived long before the
   * call may have been dropped. A frame shows the scene of some time before it arrived, and that
   * delay is not known.
   *
   * @throws CameraException if the camera stalls, vanishes or sends only broken frames. The next
   *     call connects again
   */
  CameraFrame frameAfter(long nanos) throws InterruptedException;

  /** The newest frame, for a live view. It never waits. */
  Optional<CameraFrame> latest();

  @Override
  void close();
}
