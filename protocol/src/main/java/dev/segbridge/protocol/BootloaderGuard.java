package dev.segbridge.protocol;

import java.nio.ByteBuffer;

/**
 * Keeps a bootloader from reading a frame as a command. If the first character that optiboot 4.4
 * reads is 64, it erases a page of the firmware when three more have come, whatever they are.
 */
public final class BootloaderGuard {
  private static final int PROGRAM_PAGE = 0x64;

  /** The old Nano bootloader gives up after five wrong characters, of 174 us each. */
  private static final long ZEROS_NANOS = 1_000_000;

  private static final int MIN_ZEROS = 6;

  /** One bit as optiboot and the old bootloader time it. */
  private static final int[] BIT_NANOS = {8_500, 17_000};

  private BootloaderGuard() {}

  /**
   * Puts zeros around the bytes. A bridge ignores them, and a bootloader starts the firmware. A
   * bootloader that is still blinking keeps the first characters and the last, so both ends count.
   */
  public static byte[] pad(byte[] bytes, Transport transport) {
    if (!(transport instanceof SerialTransport)) {
      return bytes;
    }
    int zeros = zeros(transport.byteNanos());
    return ByteBuffer.allocate(zeros + bytes.length + zeros / 3).put(zeros, bytes).array();
  }

  private static int zeros(long byteNanos) {
    return (int) Math.max(MIN_ZEROS, ZEROS_NANOS / byteNanos);
  }

  /** Whether a bootloader that starts to listen inside this frame could read the erase command. */
  static boolean couldErase(byte[] frame, int baud) {
    // A character may also start in the zeros before the frame.
    for (int edge = -10 * zeros(10_000_000_000L / baud) / 5; edge < 10 * frame.length; edge++) {
      if (level(frame, edge) || !level(frame, edge - 1)) {
        continue;
      }
      for (int bitNanos : BIT_NANOS) {
        double bit = bitNanos * 1e-9 * baud;
        // The receiver notices an edge up to one sample late, and takes 8 samples in a bit.
        for (int late = 0; late <= 16; late++) {
          if (character(frame, edge + late * bit / 128, bit) == PROGRAM_PAGE) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The times are in bits of the frame. Three samples decide each bit by majority. */
  private static int character(byte[] frame, double start, double bit) {
    int value = 0;
    for (int place = 0; place < 8; place++) {
      int votes = 0;
      for (int sample = 3; sample <= 5; sample++) {
        votes += level(frame, (int) Math.floor(start + (1 + place + sample / 8.0) * bit)) ? 1 : 0;
      }
      value |= votes / 2 << place;
    }
    return value;
  }

  /** The wire's level during one bit of the frame, or of the zeros around it. */
  private static boolean level(byte[] frame, int bit) {
    int value = bit >= 0 && bit / 10 < frame.length ? frame[bit / 10] & 0xFF : 0;
    return ((0x200 | value << 1) >> Math.floorMod(bit, 10) & 1) != 0;
  }
}
