package dev.segbridge.chip.driver;

import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.PinProgram;
import java.util.OptionalInt;

/** A driver's way to its chip. Programs number their pins as the chip's wires. */
public interface Bus {

  Bits run(PinProgram program);

  Supply supply();

  /** The clock that the user chose, if any. */
  OptionalInt clockHertz();

  /** Half a period of the chosen clock, or else of {@code ratedHertz}, rounded up. */
  default int halfPeriodNanos(int ratedHertz) {
    return (int) Math.ceil(5e8 / clockHertz().orElse(ratedHertz));
  }
}
