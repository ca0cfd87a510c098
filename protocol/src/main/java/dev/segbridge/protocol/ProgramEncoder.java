package dev.segbridge.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a pin program into RUN payloads. Every time is rounded up. */
public final class ProgramEncoder {
  private static final int MAX_BITS_PER_SHIFT = 248;

  /** As many whole blocks as fit in one request. */
  public record Part(PinProgram program, Payload payload) {}

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private byte[] clockingInForce = new byte[0];

  private ProgramEncoder() {}

  public static Payload encode(PinProgram program) {
    ProgramEncoder encoder = new ProgramEncoder();
    for (List<Op> block : program.blocks()) {
      for (Op op : block) {
        encoder.write(op);
      }
    }
    return Payload.of(encoder.out.toByteArray());
  }

  /**
   * Splits between blocks, into as few parts as the bridge's limits allow.
   *
   * @throws LinkException if one block alone is too large
   */
  public static List<Part> split(PinProgram program, BridgeInfo limits) throws LinkException {
    Part whole = fitted(program.blocks(), limits);
    if (whole != null) {
      return List.of(whole);
    }
    List<Part> parts = new ArrayList<>();
    List<List<Op>> rest = program.blocks();
    while (!rest.isEmpty()) {
      Part longest = null;
      for (int count = 1; count <= rest.size(); count++) {
        Part longer = fitted(rest.subList(0, count), limits);
        if (longer == null) {
          break;
        }
        longest = longer;
      }
      if (longest == null) {
        throw new LinkException(
            LinkException.Cause.TOO_LARGE,
            "one transfer does not fit the bridge's buffer of " + limits.programBytes() + " bytes");
      }
      parts.add(longest);
      rest = rest.subList(longest.program().blocks().size(), rest.size());
    }
    return parts;
  }

  private static @Nullable Part fitted(List<List<Op>> blocks, BridgeInfo limits) {
    PinProgram program = new PinProgram(blocks);
    Payload payload = encode(program);
    boolean fits =
        payload.length() <= limits.programBytes()
            && program.sampleCount() <= limits.sampleBytes() * 8;
    return fits ? new Part(program, payload) : null;
  }

  private void write(Op op) {
    if (op instanceof Op.Drive drive) {
      int opcode =
          switch (drive.level()) {
            case LOW -> Opcodes.LOW;
            case HIGH -> Opcodes.HIGH;
            case RELEASED -> Opcodes.RELEASE;
          };
      out.write(opcode | drive.pin());
    } else if (op instanceof Op.Sample sample) {
      out.write(Opcodes.SAMPLE | sample.pin());
    } else if (op instanceof Op.Wait wait) {
      writeWait(wait.nanos());
    } else if (op instanceof Op.ShiftOut shift) {
      select(shift.clocking());
      for (int at = 0; at < shift.bits().length(); at += MAX_BITS_PER_SHIFT) {
        Bits bits =
            shift.bits().slice(at, Math.min(at + MAX_BITS_PER_SHIFT, shift.bits().length()));
        out.write(Opcodes.SHIFT_OUT);
        out.write(bits.length());
        out.writeBytes(bits.packed());
      }
    } else if (op instanceof Op.ShiftIn shift) {
      select(shift.clocking());
      for (int left = shift.count(); left > 0; left -= MAX_BITS_PER_SHIFT) {
        out.write(Opcodes.SHIFT_IN);
        out.write(Math.min(left, MAX_BITS_PER_SHIFT));
      }
    } else if (op instanceof Op.Uart uart) {
      int parity =
          switch (uart.parity()) {
            case NONE -> 0;
            case ODD -> 1;
            case EVEN -> 2;
          };
      out.write(Opcodes.UART);
      out.write(uart.pin());
      out.write(flags(uart.openDrain(), parity));
      out.writeBytes(field(2, ticks(uart.bitNanos())));
      out.writeBytes(field(1, uart.data().length() / 8));
      out.writeBytes(uart.data().packed());
    }
  }

  private void writeWait(int nanos) {
    if (nanos <= 0x7F * Opcodes.SHORT_NANOS) {
      out.write(Opcodes.WAIT_SHORT | roundUp(nanos, Opcodes.SHORT_NANOS));
    } else if (nanos <= 0xFFFF * Opcodes.TICK_NANOS) {
      out.write(Opcodes.WAIT);
      out.writeBytes(field(2, ticks(nanos)));
    } else {
      for (int micros = roundUp(nanos, 1000); micros > 0; micros -= 0xFFFF) {
        out.write(Opcodes.WAIT_MICROS);
        out.writeBytes(field(2, Math.min(micros, 0xFFFF)));
      }
    }
  }

  private void select(Clocking clocking) {
    int ack =
        switch (clocking.ack()) {
          case NONE -> 0;
          case WHILE_HIGH -> 1;
          case WHILE_LOW -> 2;
        };
    byte[] op =
        ByteBuffer.allocate(8)
            .put((byte) Opcodes.CLOCKING)
            .put((byte) (clocking.clock() << 4 | clocking.data()))
            .put((byte) flags(clocking.openDrain(), ack))
            .put(field(1, ticks(clocking.holdNanos())))
            .put(field(2, ticks(clocking.setupNanos())))
            .put(field(2, ticks(clocking.highNanos())))
            .array();
    if (!Arrays.equals(op, clockingInForce)) {
      clockingInForce = op;
      out.writeBytes(op);
    }
  }

  private static int flags(boolean openDrain, int mode) {
    return mode << 1 | (openDrain ? Opcodes.OPEN_DRAIN : 0);
  }

  private static byte[] field(int bytes, int value) {
    if (value >>> (8 * bytes) != 0) {
      throw new IllegalArgumentException(value + " does not fit in " + bytes + " bytes");
    }
    return Bits.lsbFirst(8 * bytes, value).packed();
  }

  private static int ticks(int nanos) {
    return roundUp(nanos, Opcodes.TICK_NANOS);
  }

  private static int roundUp(int value, int unit) {
    return (value + unit - 1) / unit;
  }
}
