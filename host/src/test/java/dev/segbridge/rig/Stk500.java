package dev.segbridge.rig;

import dev.segbridge.protocol.Payload;
import java.io.ByteArrayOutputStream;
import java.util.function.UnaryOperator;

/** The part of an Arduino's bootloader that avrdude needs to write and verify flash. */
public final class Stk500 implements UnaryOperator<byte[]> {
  public final byte[] flash = new byte[32 * 1024];
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private int address;

  @Override
  public byte[] apply(byte[] bytes) {
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    for (byte next : bytes) {
      pending.write(next);
      byte[] command = pending.toByteArray();
      int size = command.length > 2 ? (command[1] & 0xFF) << 8 | (command[2] & 0xFF) : 0;
      int length =
          switch (command[0]) {
            case 'A' -> 3;
            case 'B' -> 22;
            case 'E' -> command.length > 1 ? command[1] + 2 : 3;
            case 'U' -> 4;
            case 'V' -> 6;
            case 'd' -> 5 + size;
            case 't' -> 5;
            default -> 2;
          };
      if (command.length == length) {
        pending.reset();
        reply.write(0x14);
        execute(command, size, reply);
        reply.write(0x10);
      }
    }
    return reply.toByteArray();
  }

  private void execute(byte[] command, int size, ByteArrayOutputStream reply) {
    switch (command[0]) {
      case 'A', 'V' -> reply.write(4);
      case 'u' -> reply.writeBytes(Payload.hex("1E 95 0F").bytes());
      case 'U' -> address = 2 * ((command[2] & 0xFF) << 8 | (command[1] & 0xFF));
      case 'd' -> System.arraycopy(command, 4, flash, address, size);
      case 't' -> reply.write(flash, address, size);
      default -> {}
    }
  }
}
