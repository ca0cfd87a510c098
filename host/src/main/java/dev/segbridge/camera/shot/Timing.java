package dev.segbridge.camera.shot;

/**
 * When frames show a picture that was sent to the panel. All times are in nanoseconds.
 *
 * @param period from one frame to the next
 * @param unchanged a frame that arrives up to this long after the sending still shows the old
 *     picture. This is the stream's delay
 * @param settled a frame that arrives at least this long after the sending shows only the new one
 */
public record Timing(long period, long unchanged, long settled) {
  /** How long a picture must stay on the panel to be seen in this many frames. */
  long hold(int frames) {
    return settled - unchanged + (frames - 1) * period;
  }

  /** The least time in which each of these pictures can be seen in one frame. */
  public long least(int pictures) {
    return settled + (pictures - 1) * hold(1);
  }

  /** A timing that also suits a stream or a glass that has become this many times slower. */
  public Timing slowed(int times) {
    return new Timing(period, 0, times * settled);
  }
}
