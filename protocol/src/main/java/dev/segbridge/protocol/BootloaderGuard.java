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
        // A bit has 8 samples of 17 cycles. The receiver notices an edge up to one sample late.
        // Optiboot sets its rate just after it starts to listen, so up to 6 samples come early.
        for (int cycles = -6 * 17; cycles <= 17; cycles++) {
          if (readsErase(frame, edge + (cycles + 0.5) * bit / (8 * 17), bit)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The times are in bits of the frame. Three samples decide each bit by majority. */
  private static boolean readsErase(byte[] frame, double start, double bit) {
    for (int place = 0; place < 8; place++) {
      int votes = 0;
      for (int sample = 3; sample <= 5; sample++) {
        votes += level(frame, (int) Math.floor(start + (1 + place + sample / 8.0) * bit)) ? 1 : 0;
      }
      if (votes / 2 != (PROGRAM_PAGE >> place & 1)) {
        return false;
      }
    }
    return true;
  }

  /** The wire's level during one bit of the frame, or of the zeros around it. */
  private static boolean level(byte[] frame, int bit) {
    int value = bit >= 0 && bit / 10 < frame.length ? frame[bit / 10] & 0xFF : 0;
    return ((0x200 | value << 1) >> Math.floorMod(bit, 10) & 1) != 0;
  }
}
