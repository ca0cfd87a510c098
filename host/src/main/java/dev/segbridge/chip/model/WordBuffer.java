package dev.segbridge.chip.model;

import dev.segbridge.text.Hex;
import java.util.Arrays;

/**
 * The bytes or nibbles of one transfer. It keeps only the first few hundred, but counts them all.
 */
public final class WordBuffer {
  private static final int MAX_KEPT = 512;

  private final int[] kept = new int[MAX_KEPT];
  private int count;

  public void clear() {
    count = 0;
  }

  public void add(int word) {
    if (count < MAX_KEPT) {
      kept[count] = word;
    }
    count += count < Integer.MAX_VALUE ? 1 : 0;
  }

  public int count() {
    return count;
  }

  public int get(int index) {
    return kept[index];
  }

  public String hex(int digits) {
    String text = Hex.format(digits, Arrays.copyOf(kept, Math.min(count, MAX_KEPT)));
    return count > MAX_KEPT ? text + " ..." : text;
  }
}
