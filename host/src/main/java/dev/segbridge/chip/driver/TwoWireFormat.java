package dev.segbridge.chip.driver;

import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Clocking;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import java.util.function.IntFunction;

/** START, acknowledged bytes and STOP on open-drain SCL and SDA: I2C, or the FZH1691's variant. */
public record TwoWireFormat(boolean msbFirst, Clocking.Ack ack) {
  private static final int SCL = 0;
  private static final int SDA = 1;

  /** Keeps SDA clear of a slowly falling SCL, where a change would read as START or STOP. */
  private static final int HOLD_NANOS = 300;

  /**
   * Frees the bus, in case a transfer was cut short. A chip that was cut off at its acknowledge
   * would miss the next START, and take the address for data. It misses the first STOP as well,
   * whose clock ends the acknowledge.
   */
  public void idle(PinProgram.Builder program, int settleNanos, int half) {
    program.drive(SCL, Level.RELEASED).hold(5_000).drive(SDA, Level.RELEASED).hold(settleNanos);
    stop(program, half);
    stop(program, half);
  }

  public void transfer(Batch batch, int half, int[] bytes, IntFunction<String> nackAdvice) {
    int hold = holdNanos(half);
    Clocking clocking = new Clocking(SCL, SDA, true, ack, hold, half - hold, half);
    Bits bits = msbFirst ? Bits.msbFirst(8, bytes) : Bits.lsbFirst(8, bytes);
    PinProgram.Builder program = batch.program();
    program.add(new Op.Sample(SDA)).drive(SDA, Level.LOW).hold(half);
    program.add(new Op.ShiftOut(clocking, bits));
    stop(program, half);
    program.mayPause();
    batch.expectAcks(bytes, nackAdvice);
  }

  private static void stop(PinProgram.Builder program, int half) {
    int hold = holdNanos(half);
    program.drive(SCL, Level.LOW).hold(hold).drive(SDA, Level.LOW).hold(half - hold);
    program.drive(SCL, Level.RELEASED).hold(half).drive(SDA, Level.RELEASED).hold(half);
  }

  private static int holdNanos(int half) {
    return Math.min(HOLD_NANOS, half / 4);
  }
}
