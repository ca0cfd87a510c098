package dev.segbridge.camera.shot;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures how automatic exposure changed between two shots, on the parts that did not switch. */
final class Exposure {
  static final int BLOCK = 8;

  /** Below this light a block is mostly noise, and above the other it may be clipped. */
  private static final double DARKEST = 0.001;

  private static final double BRIGHTEST = 0.85;

  private Exposure() {}

  /** The mean light of each square block, row by row. */
  static float[] blocks(Shot shot) {
    int columns = shot.width() / BLOCK;
    int rows = shot.height() / BLOCK;
    float[] light = shot.light();
    float[] blocks = new float[columns * rows];
    for (int y = 0; y < rows * BLOCK; y++) {
      int at = y * shot.width();
      for (int column = 0; column < columns; column++) {
        float sum = 0;
        for (int x = 0; x < BLOCK; x++) {
          sum += light[at++];
        }
        blocks[y / BLOCK * columns + column] += sum / (BLOCK * BLOCK);
      }
    }
    return blocks;
  }

  /** The commonest ratio of the blocks. It is 1 if too little of the scene can be measured. */
  static double gain(float[] base, float[] other) {
    double[] ratios =
        IntStream.range(0, base.length)
            .filter(block -> usable(base[block]) && usable(other[block]))
            .mapToDouble(block -> Math.log(other[block] / base[block]))
            .toArray();
    return ratios.length <= base.length / 3 ? 1 : Math.exp(Statistics.mode(Arrays.stream(ratios)));
  }

  private static boolean usable(float light) {
    return light > DARKEST && light < BRIGHTEST;
  }
}
