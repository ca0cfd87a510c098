package dev.segbridge.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits, in the order they travel on the wire. */
public final class Bits {
  public static final Bits NONE = new Bits(new boolean[0]);

  private final boolean[] bits;

  private Bits(boolean[] bits) {
    this.bits = bits;
  }

  /** The low {@code width} bits of each value, least significant first. */
  public static Bits lsbFirst(int width, int... values) {
    return generate(width * values.length, i -> (values[i / width] >> (i % width) & 1) != 0);
  }

  /** The low {@code width} bits of each value, most significant first. */
  public static Bits msbFirst(int width, int... values) {
    return generate(
        width * values.length, i -> (values[i / width] >> (width - 1 - i % width) & 1) != 0);
  }

  public static Bits of(List<Boolean> bits) {
    return generate(bits.size(), bits::get);
  }

  /** The inverse of {@link #packed()}. */
  public static Bits unpack(byte[] bytes, int offset, int count) {
    return generate(count, i -> (bytes[offset + i / 8] >> (i % 8) & 1) != 0);
  }

  public static Bits generate(int count, IntPredicate bitAt) {
    boolean[] bits = new boolean[count];
    for (int i = 0; i < count; i++) {
      bits[i] = bitAt.test(i);
    }
    return new Bits(bits);
  }

  public int length() {
    return bits.length;
  }

  public boolean get(int index) {
    return bits[index];
  }

  public Bits then(Bits more) {
    return generate(length() + more.length(), i -> i < length() ? get(i) : more.get(i - length()));
  }

  public Bits slice(int from, int to) {
    return new Bits(Arrays.copyOfRange(bits, from, to));
  }

  /** The inverse of {@link #lsbFirst}. An incomplete last word is padded with zeros. */
  public int[] wordsLsbFirst(int width) {
    int[] words = new int[(bits.length + width - 1) / width];
    for (int i = 0; i < bits.length; i++) {
      words[i / width] |= bits[i] ? 1 << (i % width) : 0;
    }
    return words;
  }

  /** Packs eight bits into each byte, with the first in bit 0. */
  public byte[] packed() {
    int[] words = wordsLsbFirst(8);
    byte[] bytes = new byte[words.length];
    for (int i = 0; i < words.length; i++) {
      bytes[i] = (byte) words[i];
    }
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits that && Arrays.equals(bits, that.bits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (boolean bit : bits) {
      text.append(bit ? '1' : '0');
    }
    return text.toString();
  }
}
