package dev.segbridge.chip.driver;

/** The driver of a chip whose display RAM can be read back. */
public interface RamReading extends Capability {
  /** Reads {@code count} RAM words, starting at {@code address}. */
  int[] read(int address, int count);
}
