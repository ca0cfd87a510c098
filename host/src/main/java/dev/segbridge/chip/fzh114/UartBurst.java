package dev.segbridge.chip.fzh114;

import java.util.ArrayList;
import java.util.List;

/**
 * The edges of one burst of UART characters, and ways to decode them. The first edge is a falling
 * one.
 */
final class UartBurst {
  /** Far more than a frame has; a longer burst is other traffic, and is cut. */
  private static final int MAX_EDGES = 2048;

  enum Format {
    ODD(11),
    EVEN(11),
    NO_PARITY(10);

    final int bits;

    Format(int bits) {
      this.bits = bits;
    }
  }

  record Symbol(long start, long end, int value, boolean parityOk, boolean stopOk) {}

  interface PulseCheck {
    void pulse(long start, long nanos, long bits, boolean open);
  }

  private final long[] edges = new long[MAX_EDGES];
  private int count;

  boolean isEmpty() {
    return count == 0;
  }

  boolean isFull() {
    return count == MAX_EDGES;
  }

  /** Edges alternate, so the line is high after an even number of them. */
  boolean endsHigh() {
    return count % 2 == 0;
  }

  void add(long time) {
    edges[count++] = time;
  }

  void clear() {
    count = 0;
  }

  long start() {
    return edges[0];
  }

  long lastEdge() {
    return edges[count - 1];
  }

  /** The first low pulse, or 0 if it has not ended. */
  long firstPulse() {
    return count > 1 ? edges[1] - edges[0] : 0;
  }

  /** The mean of the pulses that are about as short as the shortest, which are single bits. */
  long singleBit() {
    long shortest = Long.MAX_VALUE;
    for (int i = 1; i < count; i++) {
      shortest = Math.min(shortest, edges[i] - edges[i - 1]);
    }
    long sum = 0;
    int pulses = 0;
    for (int i = 1; i < count; i++) {
      long width = edges[i] - edges[i - 1];
      if (width - shortest <= shortest / 2) {
        sum += width;
        pulses++;
      }
    }
    return pulses == 0 ? 0 : sum / pulses;
  }

  /** Reads as a UART does: from each start edge, one sample in the middle of each bit. */
  List<Symbol> read(long bitNanos, Format format) {
    List<Symbol> symbols = new ArrayList<>();
    int next = 0;
    while (next < count) {
      long start = edges[next++];
      int levels = 0;
      for (int bit = 0; bit < format.bits; bit++) {
        while (next < count && edges[next] <= start + bit * bitNanos + bitNanos / 2) {
          next++;
        }
        levels |= (next % 2 == 0 ? 1 : 0) << bit;
      }
      boolean odd = Integer.bitCount(levels >> 1 & 0x1FF) % 2 == 1;
      boolean parityOk = format == Format.NO_PARITY || odd == (format == Format.ODD);
      boolean framed = levels % 2 == 0 && levels >> (format.bits - 1) != 0;
      symbols.add(
          new Symbol(start, start + format.bits * bitNanos, levels >> 1 & 0xFF, parityOk, framed));
      next += next % 2;
    }
    return symbols;
  }

  boolean readsCleanly(long bitNanos, Format format) {
    return read(bitNanos, format).stream().allMatch(symbol -> symbol.parityOk() && symbol.stopOk());
  }

  /**
   * Gives each pulse to {@code check}, with the number of bits that it spans. The last pulse before
   * the next character may include idle time, and is marked {@code open}.
   */
  void eachPulse(List<Symbol> symbols, long bitNanos, PulseCheck check) {
    int edge = 0;
    for (int i = 0; i < symbols.size(); i++) {
      long start = symbols.get(i).start();
      long next = i + 1 < symbols.size() ? symbols.get(i + 1).start() : Long.MAX_VALUE;
      for (; edge + 1 < count && edges[edge] < next; edge++) {
        boolean open = edges[edge + 1] == next;
        long from = (edges[edge] - start + bitNanos / 2) / bitNanos;
        long to = open ? Format.ODD.bits : (edges[edge + 1] - start + bitNanos / 2) / bitNanos;
        check.pulse(edges[edge], edges[edge + 1] - edges[edge], Math.max(1, to - from), open);
      }
    }
  }
}
