package dev.segbridge.mapping.camera;

import dev.segbridge.camera.CellMap;
import dev.segbridge.chip.spec.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell map, split into connected areas. Specks are left out. */
final class BlobMap {
  private static final int SMALLEST_AREA = 4;

  /** An area below this share of its cell's largest one is a speck. */
  private static final double SMALLEST_SHARE = 0.04;

  private final int width;
  private final int height;

  /** For each pixel, the number of its blob, or 0. */
  private final int[] numbers;

  private final Map<Integer, Blob> byNumber = new LinkedHashMap<>();
  private final Map<Cell, List<Blob>> byCell = new TreeMap<>();
  private final Map<Integer, int[]> pixels = new HashMap<>();
  private final Set<Cell> tooSmall = new TreeSet<>();

  BlobMap(CellMap map) {
    width = map.width();
    height = map.height();
    numbers = new int[width * height];

    List<Blob> found = new ArrayList<>();
    Map<Cell, Double> largest = new HashMap<>();
    for (int[] area : map.blobs()) {
      Blob blob = add(map, area, found.size() + 1);
      found.add(blob);
      largest.merge(blob.cell(), blob.area(), Math::max);
    }
    for (Blob blob : found) {
      if (blob.area()
          >= Math.max(SMALLEST_AREA, SMALLEST_SHARE * largest.getOrDefault(blob.cell(), 0.0))) {
        byNumber.put(blob.number(), blob);
        byCell.computeIfAbsent(blob.cell(), cell -> new ArrayList<>()).add(blob);
      }
    }
    tooSmall.addAll(largest.keySet());
    tooSmall.removeAll(byCell.keySet());
  }

  private Blob add(CellMap map, int[] area, int number) {
    Moments moments = Moments.NONE;
    for (int pixel : area) {
      int x = pixel % width;
      int y = pixel / width;
      moments = moments.plus(Moments.box(x + 0.5, y + 0.5, 1, 1, 1));
      numbers[pixel] = number;
    }
    pixels.put(number, area);
    return new Blob(
        number, map.cells().get(map.indexAt(area[0] % width, area[0] / width)), moments);
  }

  List<Blob> all() {
    return List.copyOf(byNumber.values());
  }

  Set<Cell> cells() {
    return byCell.keySet();
  }

  /** The cells that light nothing but specks. */
  Set<Cell> tooSmall() {
    return tooSmall;
  }

  List<Blob> of(Cell cell) {
    return byCell.getOrDefault(cell, List.of());
  }

  @Nullable Blob at(double x, double y) {
    int number = x < 0 || y < 0 ? 0 : numberAt((int) x, (int) y);
    return number == 0 ? null : byNumber.get(number);
  }

  boolean covers(Blob blob, int x, int y) {
    return numberAt(x, y) == blob.number();
  }

  private int numberAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : numbers[y * width + x];
  }

  /** The top left corner of each of the blob's pixels. */
  Stream<Offset> pixels(Blob blob) {
    return Arrays.stream(Objects.requireNonNull(pixels.get(blob.number())))
        .mapToObj(pixel -> new Offset(pixel % width, Math.floorDiv(pixel, width)));
  }

  boolean touchesEdge(Blob blob) {
    return pixels(blob)
        .anyMatch(at -> at.x() == 0 || at.y() == 0 || at.x() == width - 1 || at.y() == height - 1);
  }
}
