package dev.segbridge.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a whole RUN payload as a bridge must, and turns it back into operations. */
final class ProgramDecoder {

  /** The first fault in a program, and the offset of the operation that holds it. */
  static final class Refusal extends Exception {
    final ErrorCode code;
    final int offset;

    Refusal(ErrorCode code, int offset) {
      super(null, null, false, false);
      this.code = code;
      this.offset = offset;
    }
  }

  private static final List<Clocking.Ack> ACKS =
      List.of(Clocking.Ack.NONE, Clocking.Ack.WHILE_HIGH, Clocking.Ack.WHILE_LOW);
  private static final List<Op.Uart.Parity> PARITIES =
      List.of(Op.Uart.Parity.NONE, Op.Uart.Parity.ODD, Op.Uart.Parity.EVEN);

  private final byte[] code;
  private final BridgeInfo limits;
  private final PinProgram.Builder program = new PinProgram.Builder();
  private @Nullable Clocking clocking;
  private int start;
  private int end;
  private int samples;

  private ProgramDecoder(Payload payload, BridgeInfo limits) {
    this.code = payload.bytes();
    this.limits = limits;
  }

  static PinProgram decode(Payload payload, BridgeInfo limits) throws Refusal {
    ProgramDecoder decoder = new ProgramDecoder(payload, limits);
    while (decoder.end < payload.length()) {
      decoder.readOperation();
    }
    return decoder.program.build();
  }

  private void readOperation() throws Refusal {
    start = end;
    take(1);
    int opcode = u8(0);
    if (opcode >= Opcodes.WAIT_SHORT) {
      program.hold((opcode - Opcodes.WAIT_SHORT) * Opcodes.SHORT_NANOS);
      return;
    }
    switch (opcode < Opcodes.LOW ? opcode : opcode & ~7) {
      case Opcodes.LOW -> program.drive(pin(opcode & 7), Level.LOW);
      case Opcodes.HIGH -> program.drive(pin(opcode & 7), Level.HIGH);
      case Opcodes.RELEASE -> program.drive(pin(opcode & 7), Level.RELEASED);
      case Opcodes.SAMPLE -> {
        program.add(new Op.Sample(pin(opcode & 7)));
        countSamples(1);
      }
      case Opcodes.WAIT, Opcodes.WAIT_MICROS -> {
        take(2);
        program.hold(u16(1) * (opcode == Opcodes.WAIT ? Opcodes.TICK_NANOS : 1000));
      }
      case Opcodes.CLOCKING -> readClocking();
      case Opcodes.SHIFT_OUT -> readShiftOut();
      case Opcodes.SHIFT_IN -> {
        take(1);
        program.add(new Op.ShiftIn(clocking(), u8(1)));
        require(u8(1) > 0, ErrorCode.BAD_ARGUMENT);
        countSamples(u8(1));
      }
      case Opcodes.UART -> readUart();
      default -> throw new Refusal(ErrorCode.BAD_OPERATION, start);
    }
  }

  private void readClocking() throws Refusal {
    take(7);
    int clock = pin(u8(1) >> 4);
    int data = pin(u8(1) & 15);
    require(clock != data, ErrorCode.BAD_PIN);
    require(u8(2) >> 1 < ACKS.size(), ErrorCode.BAD_ARGUMENT);
    clocking =
        new Clocking(
            clock,
            data,
            (u8(2) & Opcodes.OPEN_DRAIN) != 0,
            ACKS.get(u8(2) >> 1),
            u8(3) * Opcodes.TICK_NANOS,
            u16(4) * Opcodes.TICK_NANOS,
            u16(6) * Opcodes.TICK_NANOS);
  }

  private void readShiftOut() throws Refusal {
    take(1);
    int count = u8(1);
    take((count + 7) / 8);
    boolean acknowledged = clocking().ack() != Clocking.Ack.NONE;
    require(count > 0 && (!acknowledged || count % 8 == 0), ErrorCode.BAD_ARGUMENT);
    countSamples(acknowledged ? count / 8 : 0);
    program.add(new Op.ShiftOut(clocking(), Bits.unpack(code, start + 2, count)));
  }

  private void readUart() throws Refusal {
    take(5);
    take(u8(5));
    int pin = pin(u8(1));
    require(
        u8(2) >> 1 < PARITIES.size() && u16(3) >= Opcodes.MIN_UART_TICKS && u8(5) > 0,
        ErrorCode.BAD_ARGUMENT);
    program.add(
        new Op.Uart(
            pin,
            (u8(2) & Opcodes.OPEN_DRAIN) != 0,
            PARITIES.get(u8(2) >> 1),
            u16(3) * Opcodes.TICK_NANOS,
            Bits.unpack(code, start + 6, u8(5) * 8)));
  }

  private Clocking clocking() throws Refusal {
    if (clocking == null) {
      throw new Refusal(ErrorCode.NO_CLOCKING, start);
    }
    return clocking;
  }

  private int pin(int pin) throws Refusal {
    require(limits.hasPin(pin), ErrorCode.BAD_PIN);
    return pin;
  }

  private void countSamples(int more) throws Refusal {
    samples += more;
    require(samples <= limits.sampleBytes() * 8, ErrorCode.TOO_MANY_SAMPLES);
  }

  private void take(int bytes) throws Refusal {
    end += bytes;
    require(end <= code.length, ErrorCode.TRUNCATED);
  }

  private void require(boolean condition, ErrorCode otherwise) throws Refusal {
    if (!condition) {
      throw new Refusal(otherwise, start);
    }
  }

  private int u8(int offset) {
    return code[start + offset] & 0xFF;
  }

  private int u16(int offset) {
    return u8(offset) | u8(offset + 1) << 8;
  }
}
