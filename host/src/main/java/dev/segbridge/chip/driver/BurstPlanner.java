package dev.segbridge.chip.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Plans the cheapest writes that cover every dirty bit. A burst is an address followed by units
 * (bytes or nibbles). Each unit covers one or more RAM words, perhaps in part, and units may
 * overlap. Rewriting an unchanged word is often cheaper than starting another burst.
 */
public final class BurstPlanner {
  private static final int NEVER = Integer.MAX_VALUE;

  /** {@code units} units, the first of them at word {@code start}. */
  public record Burst(int start, int units) {}

  private BurstPlanner() {}

  /**
   * Finds the plan by dynamic programming: for each word in turn, a unit either starts there or
   * does not, and the state is which of the last few words had one.
   *
   * @param dirty the bits of each word that must be written
   * @param unitMasks the bits that one unit writes in its first word, its second, and so on
   * @param burstCost what each burst costs besides its units
   */
  public static List<Burst> cheapest(int[] dirty, int[] unitMasks, int burstCost, int unitCost) {
    int step = unitMasks.length;
    int states = 1 << step;
    int[] covered = new int[states];
    for (int state = 1; state < states; state++) {
      covered[state] =
          covered[state & (state - 1)] | unitMasks[Integer.numberOfTrailingZeros(state)];
    }
    int[] cost = new int[states];
    Arrays.fill(cost, 1, states, NEVER);
    int[][] cameFrom = new int[dirty.length][states];
    for (int word = 0; word < dirty.length; word++) {
      int[] next = new int[states];
      Arrays.fill(next, NEVER);
      int choices = word + step <= dirty.length ? 2 : 1;
      for (int state = 0; state < states; state++) {
        boolean continues = state >> (step - 1) != 0;
        for (int starts = 0; starts < choices && cost[state] != NEVER; starts++) {
          int after = (state << 1 | starts) & (states - 1);
          int total = cost[state] + starts * (unitCost + (continues ? 0 : burstCost));
          if ((dirty[word] & ~covered[after]) == 0 && total < next[after]) {
            next[after] = total;
            cameFrom[word][after] = state;
          }
        }
      }
      cost = next;
    }
    int state = 0;
    for (int other = 1; other < states; other++) {
      state = cost[other] < cost[state] ? other : state;
    }
    if (cost[state] == NEVER) {
      throw new IllegalArgumentException("no unit reaches some stale bit");
    }
    BitSet starts = new BitSet();
    for (int word = dirty.length - 1; word >= 0; word--) {
      starts.set(word, (state & 1) != 0);
      state = cameFrom[word][state];
    }
    return chain(starts, step);
  }

  private static List<Burst> chain(BitSet starts, int step) {
    List<Burst> bursts = new ArrayList<>();
    for (int first = starts.nextSetBit(0); first >= 0; first = starts.nextSetBit(first)) {
      int units = 0;
      for (int word = first; starts.get(word); word += step) {
        starts.clear(word);
        units++;
      }
      bursts.add(new Burst(first, units));
    }
    return bursts;
  }
}
