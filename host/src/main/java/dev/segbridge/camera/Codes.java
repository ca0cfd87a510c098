package dev.segbridge.camera;

import dev.segbridge.camera.shot.PanelPictures;
import dev.segbridge.chip.spec.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The pictures in which each cell is lit. The first picture is all off and the second all on. Each
 * cell is lit in half of the others, so no cell's code contains another's, and a short shows on
 * both of its cells.
 */
final class Codes {
  static final int ALL_OFF = 0;
  static final int ALL_ON = 1;
  static final int MAX_PICTURES = 24;

  /** Fewer pictures would have too few orders to expose the frames of an earlier unit. */
  private static final int MIN_BITS = 8;

  private static final int DISTINCT_BITS = 16;

  private final List<Cell> cells;
  private final int pictures;
  private final int[] codes;

  /** Bit n of a code says whether its cell is lit in picture n. */
  Codes(List<Cell> cells, int pictures, int[] codes) {
    this.cells = List.copyOf(cells);
    this.pictures = pictures;
    this.codes = codes;
  }

  /** As few pictures as these cells need. */
  static Codes shortest(List<Cell> cells) {
    return choose(cells, MIN_BITS, 2);
  }

  /** Codes that differ in at least four pictures, so that noise cannot turn one into another. */
  static Codes distinct(List<Cell> cells) {
    return choose(cells, DISTINCT_BITS, 4);
  }

  private static Codes choose(List<Cell> cells, int bits, int distance) {
    List<Integer> candidates =
        IntStream.range(0, 1 << bits)
            .filter(code -> Integer.bitCount(code) == bits / 2)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(candidates, new Random(bits));
    int[] codes = new int[cells.size()];
    int count = 0;
    for (int next = 0; next < candidates.size() && count < codes.length; next++) {
      int code = candidates.get(next) << 2 | 1 << ALL_ON;
      if (Arrays.stream(codes, 0, count)
          .allMatch(old -> Integer.bitCount(old ^ code) >= distance)) {
        codes[count++] = code;
      }
    }
    return count == codes.length
        ? new Codes(cells, bits + 2, codes)
        : choose(cells, bits + 1, distance);
  }

  List<Cell> cells() {
    return cells;
  }

  int pictures() {
    return pictures;
  }

  int of(int cell) {
    return codes[cell];
  }

  boolean lit(int cell, int picture) {
    return (codes[cell] >> picture & 1) != 0;
  }

  /** The cells that each picture lights. */
  List<Set<Cell>> litCells() {
    return IntStream.range(0, pictures)
        .mapToObj(
            picture ->
                IntStream.range(0, codes.length)
                    .filter(cell -> lit(cell, picture))
                    .mapToObj(cells::get)
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** For each picture, the action that shows it. */
  List<Runnable> shownOn(PanelPictures panel) {
    return litCells().stream().<Runnable>map(lit -> () -> panel.show(lit)).toList();
  }
}
