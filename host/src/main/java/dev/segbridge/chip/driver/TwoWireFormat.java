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

  /**
   * SDA waits this long after SCL falls. If it changed during a slow fall, the chip could see a
   * START or a STOP.
   */
  private static final int HOLD_NANOS = 300;

  /**
   * Frees the bus, in case a transfer was interrupted. A chip that was interrupted during its
   * acknowledge would miss the next START, and read the address as data. Two STOPs are needed,
   * because the clock of the first one only ends the acknowledge.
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
