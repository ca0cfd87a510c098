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

  /** Ends with a STOP's rising SDA, in case an earlier host died in mid-transfer. */
  public void idle(PinProgram.Builder program, int settleNanos) {
    program.drive(SCL, Level.RELEASED).hold(5_000).drive(SDA, Level.RELEASED).hold(settleNanos);
  }

  public void transfer(Batch batch, int half, int[] bytes, IntFunction<String> nackAdvice) {
    int hold = Math.min(HOLD_NANOS, half / 4);
    Clocking clocking = new Clocking(SCL, SDA, true, ack, hold, half - hold, half);
    Bits bits = msbFirst ? Bits.msbFirst(8, bytes) : Bits.lsbFirst(8, bytes);
    PinProgram.Builder program = batch.program();
    program.add(new Op.Sample(SDA)).drive(SDA, Level.LOW).hold(half);
    program.add(new Op.ShiftOut(clocking, bits));
    program.drive(SCL, Level.LOW).hold(hold).drive(SDA, Level.LOW).hold(half - hold);
    program.drive(SCL, Level.RELEASED).hold(half).drive(SDA, Level.RELEASED).hold(half);
    program.mayPause();
    batch.expectAcks(bytes, nackAdvice);
  }
}
