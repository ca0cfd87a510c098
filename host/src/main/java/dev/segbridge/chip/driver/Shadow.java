package dev.segbridge.chip.driver;

import java.util.Arrays;

/** The RAM that a driver wants, beside what it knows the chip to hold. */
public final class Shadow {
  private final int[] wanted;
  private final int[] held;
  private final int[] known;

  Shadow(int words) {
    wanted = new int[words];
    held = new int[words];
    known = new int[words];
  }

  public int size() {
    return wanted.length;
  }

  public int wanted(int address) {
    return wanted[address];
  }

  public int[] wanted(int address, int count) {
    return Arrays.copyOfRange(wanted, address, address + count);
  }

  void want(int address, int mask, int value) {
    wanted[address] = (wanted[address] & ~mask) | (value & mask);
  }

  /** Notes that these bits are sent to the chip, and are wanted from now on. */
  public void store(int address, int mask, int value) {
    want(address, mask, value);
    held[address] = (held[address] & ~mask) | (value & mask);
    known[address] |= mask;
  }

  /** For each word, the bits within {@code mask} that have to be sent. */
  public int[] stale(int mask) {
    int[] stale = new int[size()];
    for (int address = 0; address < stale.length; address++) {
      stale[address] = ((wanted[address] ^ held[address]) | ~known[address]) & mask;
    }
    return stale;
  }

  void forget() {
    Arrays.fill(known, 0);
  }
}
