package dev.segbridge.chip.fm1906;

import dev.segbridge.chip.driver.RamReading;
import java.util.function.IntUnaryOperator;

/** The driver of a chip that can read and rewrite its RAM in one transfer. */
interface RamModifying extends RamReading {
  /** Replaces each word with the result of {@code change}, and returns the old words. */
  int[] readModifyWrite(int address, int count, IntUnaryOperator change);
}
