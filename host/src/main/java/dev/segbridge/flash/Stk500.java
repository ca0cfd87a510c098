package dev.segbridge.flash;

import dev.segbridge.protocol.Payload;
import dev.segbridge.protocol.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The commands of STK500 version 1 (Atmel's note AVR061) that Arduino's bootloaders know. */
final class Stk500 {
  static final int PAGE_BYTES = 128;

  private static final byte GET_SYNC = 0x30;
  private static final byte LEAVE_PROGRAMMING = 0x51;
  private static final byte LOAD_ADDRESS = 0x55;
  private static final byte PROGRAM_PAGE = 0x64;
  private static final byte READ_PAGE = 0x74;
  private static final byte READ_SIGNATURE = 0x75;
  private static final byte END_OF_COMMAND = 0x20;
  private static final byte IN_SYNC = 0x14;
  private static final byte OK = 0x10;
  private static final byte FLASH = 'F';

  /** The reset pulse, and the 65 ms for which the processor then stands still. */
  private static final long START_NANOS = 150_000_000;

  /**
   * Optiboot blinks for 375 ms before it reads. It keeps only three bytes meanwhile, so a second
   * command in that time would put it out of step.
   */
  private static final long SYNC_NANOS = 600_000_000;

  private static final long REPLY_NANOS = 2_000_000_000;

  private final Transport line;

  Stk500(Transport line) {
    this.line = line;
  }

  /** Whether a bootloader answers at the line's rate. The board must just have been reset. */
  boolean synchronise() throws IOException {
    discardInput();
    for (int tries = 0; tries < 2; tries++) {
      if (exchange(new byte[] {GET_SYNC}, 0, SYNC_NANOS).isPresent()) {
        if (tries > 0) {
          // That may have been a late reply to the first try.
          discardInput();
        }
        return true;
      }
    }
    return false;
  }

  private void discardInput() throws IOException {
    line.collect(START_NANOS, bytes -> false);
  }

  /** The three bytes that name the part, such as "1E 95 0F". */
  String signature() throws IOException {
    return Payload.of(command(3, READ_SIGNATURE)).toString();
  }

  void writePage(int address, byte[] page) throws IOException {
    loadAddress(address);
    byte[] header = {PROGRAM_PAGE, 0, (byte) PAGE_BYTES, FLASH};
    command(0, ByteBuffer.allocate(header.length + PAGE_BYTES).put(header).put(page).array());
  }

  byte[] readPage(int address) throws IOException {
    loadAddress(address);
    return command(PAGE_BYTES, READ_PAGE, (byte) 0, (byte) PAGE_BYTES, FLASH);
  }

  void leave() throws IOException {
    command(0, LEAVE_PROGRAMMING);
  }

  /** The bootloader counts words of two bytes. */
  private void loadAddress(int address) throws IOException {
    command(0, LOAD_ADDRESS, (byte) (address >> 1), (byte) (address >> 9));
  }

  private byte[] command(int replyBytes, byte... command) throws IOException {
    return exchange(command, replyBytes, REPLY_NANOS)
        .orElseThrow(() -> new IOException("the bootloader stopped answering"));
  }

  private Optional<byte[]> exchange(byte[] command, int replyBytes, long timeoutNanos)
      throws IOException {
    line.write(ByteBuffer.allocate(command.length + 1).put(command).put(END_OF_COMMAND).array());
    byte[] reply = line.collect(timeoutNanos, bytes -> bytes.length >= replyBytes + 2);
    return reply.length >= replyBytes + 2 && reply[0] == IN_SYNC && reply[replyBytes + 1] == OK
        ? Optional.of(Arrays.copyOfRange(reply, 1, replyBytes + 1))
        : Optional.empty();
  }
}
