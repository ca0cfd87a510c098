package dev.segbridge.chip.driver;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.util.Arrays;

/**
 * A driver's copy of the chip's RAM: the wanted values, and the values that the chip is known to
 * hold.
 */
public final class RamCache {
  private final int wordBits;
  private final int[] wanted;
  private final int[] held;
  private final int[] known;

  RamCache(int words, int wordBits) {
    this.wordBits = wordBits;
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

  /** Records that these bits were sent to the chip. They also become the wanted values. */
  public void store(int address, int mask, int value) {
    want(address, mask, value);
    held[address] = (held[address] & ~mask) | (value & mask);
    known[address] |= mask;
  }

  /** For each word, the bits within {@code mask} that have to be sent. */
  public int[] dirty(int mask) {
    int[] dirty = new int[size()];
    for (int address = 0; address < dirty.length; address++) {
      dirty[address] = ((wanted[address] ^ held[address]) | ~known[address]) & mask;
    }
    return dirty;
  }

  int wordBits() {
    return wordBits;
  }

  int wordMask() {
    return (1 << wordBits) - 1;
  }

  /** {@code position} is the word's address times the word's width, plus the bit number. */
  void wantBit(int position, boolean on) {
    want(position / wordBits, 1 << (position % wordBits), on ? -1 : 0);
  }

  boolean wantedBit(int position) {
    return (wanted[position / wordBits] >> (position % wordBits) & 1) != 0;
  }

  public void storeWords(int address, int[] words) {
    for (int i = 0; i < words.length; i++) {
      store(address + i, wordMask(), words[i]);
    }
  }

  /** Refuses a range of addresses that is not inside the RAM. */
  public void requireRange(int address, int count) {
    String last = Hex.bytes(size() - 1);
    if (address < 0 || address >= size()) {
      throw new InputException(
          "Address "
              + Hex.bytes(address)
              + " is outside the RAM, which runs from 00 to "
              + last
              + " (hex).");
    }
    if (count < 1 || count > size() - address) {
      throw new InputException(
          "From address "
              + Hex.bytes(address)
              + " the RAM has room for "
              + Names.count(size() - address, "value")
              + ", not "
              + count
              + ". It ends at "
              + last
              + ".");
    }
  }

  /** Refuses a value that does not fit in {@code bits} bits. */
  public static void requireWidth(int[] data, int bits) {
    for (int value : data) {
      if (value < 0) {
        throw new InputException(value + " is negative. Pass a Java byte as b & 0xFF.");
      }
      if (value >>> bits != 0) {
        throw new InputException(
            Hex.bytes(value)
                + " is too large: this chip takes "
                + (bits == 4 ? "nibbles, 0 to F" : "bytes, 00 to FF")
                + ", with spaces between them.");
      }
    }
  }

  void forget() {
    Arrays.fill(known, 0);
  }
}
