package dev.segbridge.camera.source;

/** One kind of real camera. */
interface FrameSource {
  /**
   * Connects, and delivers frames for as long as they are wanted.
   *
   * @throws CameraException with the cause and the remedy, but without the camera's name
   */
  void stream(Sink sink) throws InterruptedException;

  /** Takes the frames of one connection. */
  interface Sink {
    boolean isOpen();

    void add(FrameData frame);

    /** Reports a frame that was left out. It is the cause to name if no good frame follows. */
    void skip(String causeAndRemedy);
  }
}
