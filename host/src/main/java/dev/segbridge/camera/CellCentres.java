package dev.segbridge.camera;

import dev.segbridge.camera.shot.Shot;
import dev.segbridge.camera.shot.Statistics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds where the cells of a unit are, by reading each pixel's code from the shots. */
final class CellCentres {
  /** A pixel is read if its swing is this part of the strongest. */
  private static final double MIN_SWING = 0.2;

  private CellCentres() {}

  /** The centre of each cell that follows its code exactly, by the cell's index. */
  static Map<Integer, Point> find(List<Shot> shots, Codes codes, int polarity) {
    Map<Integer, Integer> cellOfCode = new HashMap<>();
    for (int cell = 0; cell < codes.cells().size(); cell++) {
      cellOfCode.put(codes.of(cell), cell);
    }
    float[][] light =
        shots.stream().limit(codes.pictures()).map(Shot::light).toArray(float[][]::new);
    float[] on = light[Codes.ALL_ON];
    float[] off = light[Codes.ALL_OFF];
    double least = MIN_SWING * strongestSwing(shots, polarity);
    short[] owners = new short[on.length];
    float[] swings = new float[on.length];
    Arrays.fill(owners, (short) CellMap.NO_CELL);
    for (int pixel = 0; pixel < on.length; pixel++) {
      if (polarity * (on[pixel] - off[pixel]) <= least) {
        continue;
      }
      float middle = 0;
      for (float[] shot : light) {
        middle += shot[pixel] / light.length;
      }
      int code = 0;
      float swing = 0;
      for (int picture = 0; picture < light.length; picture++) {
        float above = polarity * (light[picture][pixel] - middle);
        code |= above > 0 ? 1 << picture : 0;
        swing += Math.abs(above);
      }
      owners[pixel] = cellOfCode.getOrDefault(code, CellMap.NO_CELL).shortValue();
      swings[pixel] = swing;
    }
    double[] full = fullSwings(owners, swings, codes.cells().size());
    for (int pixel = 0; pixel < owners.length; pixel++) {
      if (owners[pixel] >= 0 && swings[pixel] < full[owners[pixel]] / 2) {
        owners[pixel] = CellMap.NO_CELL;
      }
    }
    Map<Integer, Point> centres = new TreeMap<>();
    int[][] pixels = Patches.pixelsByLabel(owners, full.length);
    for (int cell = 0; cell < pixels.length; cell++) {
      if (pixels[cell].length > 2) {
        centres.put(cell, Point.centreOf(pixels[cell], shots.get(0).width()));
      }
    }
    return centres;
  }

  /** How much the pixels that switch most change from all off to all on. */
  static double strongestSwing(List<Shot> shots, int polarity) {
    float[] on = shots.get(Codes.ALL_ON).light();
    float[] off = shots.get(Codes.ALL_OFF).light();
    return Statistics.quantile(
        IntStream.range(0, on.length / 13)
            .mapToDouble(at -> polarity * (on[13 * at] - off[13 * at])),
        0.998);
  }

  /** For each cell, the swing of its brightest part, without the blurred edge and the glow. */
  static double[] fullSwings(short[] owners, float[] swings, int cells) {
    return Arrays.stream(Patches.pixelsByLabel(owners, cells))
        .mapToDouble(
            pixels -> {
              double[] own = Arrays.stream(pixels).mapToDouble(pixel -> swings[pixel]).toArray();
              double most = Arrays.stream(own).max().orElse(0);
              return Statistics.quantile(
                  Arrays.stream(own).filter(swing -> swing > most / 2), 0.75);
            })
        .toArray();
  }
}
