package dev.segbridge.bridge.ftdi;

import dev.segbridge.bridge.usb.Chunk;
import dev.segbridge.bridge.usb.LatchedPins;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Payload;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Turns pin operations into MPSSE commands. FTDI does not document how long a pin command takes, so
 * we assume that it takes no time. Every wait is a number of clock pulses on AD0, which is not
 * connected.
 */
final class MpsseCompiler extends LatchedPins {
  static final Payload SYNC_ECHO = Payload.hex("FA AA");

  private static final int SHIFT_BYTES_LSB_FIRST = 0x19;
  private static final int SET_PINS = 0x80;
  private static final int READ_PINS = 0x81;
  private static final int NO_LOOPBACK = 0x85;
  private static final int DIVISOR = 0x86;
  private static final int FLUSH = 0x87;
  private static final int FULL_SPEED_CLOCK = 0x8A;
  private static final int TWO_PHASE = 0x8D;
  private static final int CLOCK_BITS = 0x8E;
  private static final int CLOCK_BYTES = 0x8F;
  private static final int NO_ADAPTIVE_CLOCK = 0x97;
  private static final int OPEN_DRAIN = 0x9E;
  private static final int UNKNOWN = 0xAA;

  private static final int SHIFT_PIN = 1;
  private static final int WAIT_CLOCK_NANOS = 100;

  /**
   * One high-speed packet. That is half of the smallest FIFO, so a reply never stalls the MPSSE.
   */
  private static final int MAX_REPLY_BYTES = 510;

  private final List<Chunk> chunks = new ArrayList<>();
  private final ByteArrayOutputStream commands = new ByteArrayOutputStream();
  private final List<Integer> sampled = new ArrayList<>();
  private long nanos;
  private int clockNanos;
  private int everDriven;

  /** UART bits that are not yet written. The idle time after them is added to the same shift. */
  private Bits pendingShift = Bits.NONE;

  void setUp(boolean hasOpenDrain, int openDrainPins) {
    emit(FULL_SPEED_CLOCK, NO_ADAPTIVE_CLOCK, TWO_PHASE, NO_LOOPBACK);
    if (hasOpenDrain) {
      emit(OPEN_DRAIN, openDrainPins, 0);
    }
    // AD0's level is the idle level of the shift clock, which must be low.
    levels = 0xFE;
    writeLevels();
    clock(WAIT_CLOCK_NANOS);
  }

  @Override
  protected void writeLevels() {
    emit(SET_PINS, levels, outputs);
    everDriven |= outputs;
  }

  /** A mask of the pins that have been outputs. */
  int everDriven() {
    return everDriven;
  }

  @Override
  protected void writeDirections() {
    writeLevels();
  }

  void releaseAll() {
    outputs = 0;
    writeDirections();
  }

  @Override
  public void pause(long least) {
    nanos += least;
    if (pendingShift.length() > 0) {
      pendingShift =
          pendingShift.then(
              Bits.generate((int) ((least + clockNanos - 1) / clockNanos), i -> true));
      return;
    }
    clock(WAIT_CLOCK_NANOS);
    long clocks = (least + WAIT_CLOCK_NANOS - 1) / WAIT_CLOCK_NANOS;
    for (long bytes = clocks / 8; bytes > 0; bytes -= 0x10000) {
      emitCount(CLOCK_BYTES, (int) Math.min(bytes, 0x10000));
    }
    if (clocks % 8 != 0) {
      emit(CLOCK_BITS, (int) (clocks % 8) - 1);
    }
  }

  @Override
  public void sample(int pin) {
    emit(READ_PINS);
    sampled.add(pin);
    if (sampled.size() == MAX_REPLY_BYTES) {
      endChunk();
    }
  }

  /** On AD1 the bit times are exact. On other pins, each bit is longer by one pin command. */
  @Override
  public void stream(int pin, Level high, Bits bits, int bitNanos) {
    if (pin != SHIFT_PIN || high != Level.HIGH) {
      for (int i = 0; i < bits.length(); i++) {
        change(pin, bits.get(i) ? high : Level.LOW);
        pause(bitNanos);
      }
      return;
    }
    change(pin, Level.HIGH);
    endShift();
    clock(bitNanos);
    pendingShift = bits;
    nanos += (long) bits.length() * bitNanos;
  }

  private void endShift() {
    if (pendingShift.length() > 0) {
      byte[] bytes =
          pendingShift.then(Bits.generate(-pendingShift.length() & 7, i -> true)).packed();
      pendingShift = Bits.NONE;
      emitCount(SHIFT_BYTES_LSB_FIRST, bytes.length);
      commands.writeBytes(bytes);
    }
  }

  /** Sets the clock period. The frequency is 30 MHz divided by the divisor. */
  private void clock(int periodNanos) {
    if (clockNanos != periodNanos) {
      emitCount(DIVISOR, periodNanos * 30 / 1000);
      clockNanos = periodNanos;
    }
  }

  /** MPSSE commands encode a count of n as n - 1. */
  private void emitCount(int opcode, int count) {
    emit(opcode, (count - 1) & 0xFF, (count - 1) >> 8);
  }

  private void emit(int... bytes) {
    endShift();
    Arrays.stream(bytes).forEach(commands::write);
  }

  private void endChunk() {
    endShift();
    if (!sampled.isEmpty()) {
      emit(FLUSH);
    }
    if (commands.size() > 0) {
      chunks.add(new Chunk(Payload.of(commands.toByteArray()), List.copyOf(sampled), nanos));
    }
    commands.reset();
    sampled.clear();
    nanos = 0;
  }

  /** Returns everything that was compiled since the last call. */
  List<Chunk> take() {
    endChunk();
    List<Chunk> taken = List.copyOf(chunks);
    chunks.clear();
    return taken;
  }

  /**
   * Returns all pending commands, followed by one that the chip answers with {@link #SYNC_ECHO}.
   */
  Chunk syncChunk() {
    emit(UNKNOWN);
    sampled.addAll(Collections.nCopies(SYNC_ECHO.length(), 0));
    return take().get(0);
  }
}
