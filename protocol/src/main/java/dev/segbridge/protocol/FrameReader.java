package dev.segbridge.protocol;

import java.util.Optional;

/** Cuts a byte stream into frames, in constant memory. */
public final class FrameReader {

  /** Is called for each frame, valid or damaged, when its closing zero arrives. */
  public interface Listener {
    void frame(Frame frame);

    void damaged();
  }

  private final byte[] pending = new byte[1 + Frame.OVERHEAD + Frame.MAX_PAYLOAD];
  private int length;
  private boolean overflowed;

  public void feed(byte[] bytes, Listener listener) {
    for (byte next : bytes) {
      if (next == 0) {
        endFrame(listener);
      } else if (length < pending.length) {
        pending[length++] = next;
      } else {
        overflowed = true;
      }
    }
  }

  private void endFrame(Listener listener) {
    if (length == 0) {
      return;
    }
    Optional<Frame> frame = overflowed ? Optional.empty() : Frame.decode(pending, length);
    length = 0;
    overflowed = false;
    if (frame.isPresent()) {
      listener.frame(frame.get());
    } else {
      listener.damaged();
    }
  }
}
