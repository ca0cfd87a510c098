package dev.segbridge.camera;

import dev.segbridge.camera.shot.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The small areas in which light is measured. Each blob of a cell is cut into patches, so that a
 * missing piece shows. One more patch, the surround, is the unlit glass around the blob.
 */
final class Patches {
  private static final int MIN_PATCH_PIXELS = 6;
  private static final int MAX_CUTS = 3;

  /** The surround lies from this far outside the blob to the next distance, in pixels. */
  private static final int GAP = 1;

  private static final int REACH = 3;

  /**
   * One connected area of a cell. Its patches are numbered from first, and the surround is last.
   */
  record Blob(int cell, int first, int surround) {
    IntStream patches() {
      return IntStream.range(first, surround);
    }
  }

  private final int width;
  private final short[] labels;
  private final List<Blob> blobs;
  private final int[][] pixels;

  /** {@code labels} holds each pixel's patch, or a negative number. */
  Patches(int width, short[] labels, List<Blob> blobs) {
    this.width = width;
    this.labels = labels;
    this.blobs = List.copyOf(blobs);
    pixels = pixelsByLabel(labels, blobs.get(blobs.size() - 1).surround() + 1);
  }

  /** Cuts up a map that has at least one cell. */
  static Patches of(CellMap map) {
    short[] owners = map.indexes();
    short[] labels = new short[owners.length];
    Arrays.fill(labels, (short) -1);
    List<int[]> areas = Blobs.of(owners, map.width());
    BitSet taken = new BitSet();
    areas.forEach(area -> taken.or(around(area, GAP, map.width(), map.height())));
    List<Blob> blobs = new ArrayList<>();
    int next = 0;
    for (int[] area : areas) {
      List<int[]> parts = new ArrayList<>();
      cut(area, map.width(), MAX_CUTS, parts);
      BitSet surround = around(area, REACH, map.width(), map.height());
      surround.andNot(taken);
      taken.or(surround);
      parts.add(surround.stream().toArray());
      if (next + parts.size() > Short.MAX_VALUE) {
        throw Doubt.MERGED.refusal();
      }
      blobs.add(new Blob(owners[area[0]], next, next + parts.size() - 1));
      for (int[] part : parts) {
        for (int pixel : part) {
          labels[pixel] = (short) next;
        }
        next++;
      }
    }
    return new Patches(map.width(), labels, blobs);
  }

  /** The area, widened by this many pixels. */
  static BitSet around(int[] area, int reach, int width, int height) {
    BitSet near = new BitSet();
    for (int pixel : area) {
      int x = pixel % width;
      int y = pixel / width;
      for (int row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
        int start = row * width;
        near.set(start + Math.max(0, x - reach), start + Math.min(width, x + reach + 1));
      }
    }
    return near;
  }

  /** Halves the area across its longest direction, again and again. */
  private static void cut(int[] area, int width, int cuts, List<int[]> parts) {
    if (cuts == 0 || area.length < 2 * MIN_PATCH_PIXELS) {
      parts.add(area);
      return;
    }
    Point centre = Point.centreOf(area, width);
    double stretch = 0;
    double skew = 0;
    for (int pixel : area) {
      Point off = place(pixel, width).minus(centre);
      stretch += off.x() * off.x() - off.y() * off.y();
      skew += 2 * off.x() * off.y();
    }
    double angle = Math.atan2(skew, stretch) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    int[] sorted =
        Arrays.stream(area)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    pixel -> place(pixel, width).x() * cos + place(pixel, width).y() * sin))
            .mapToInt(Integer::intValue)
            .toArray();
    cut(Arrays.copyOfRange(sorted, 0, area.length / 2), width, cuts - 1, parts);
    cut(Arrays.copyOfRange(sorted, area.length / 2, area.length), width, cuts - 1, parts);
  }

  static Point place(int pixel, int width) {
    int row = pixel / width;
    return new Point(pixel % width, row);
  }

  static int[][] pixelsByLabel(short[] labels, int count) {
    int[] sizes = new int[count];
    for (short label : labels) {
      if (label >= 0) {
        sizes[label]++;
      }
    }
    int[][] pixels = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int pixel = labels.length - 1; pixel >= 0; pixel--) {
      if (labels[pixel] >= 0) {
        pixels[labels[pixel]][--sizes[labels[pixel]]] = pixel;
      }
    }
    return pixels;
  }

  int width() {
    return width;
  }

  int height() {
    return labels.length / width;
  }

  short[] labels() {
    return labels;
  }

  int count() {
    return pixels.length;
  }

  List<Blob> blobs() {
    return blobs;
  }

  int[] pixels(int patch) {
    return pixels[patch];
  }

  /** The pixels of a blob, without its surround. */
  IntStream pixels(Blob blob) {
    return blob.patches().flatMap(patch -> Arrays.stream(pixels[patch]));
  }

  Point centre(Blob blob) {
    return Point.centreOf(pixels(blob).toArray(), width);
  }

  /** The centre of each cell, by the cell's index. */
  Map<Integer, Point> centres() {
    Map<Integer, Point> centres = new TreeMap<>();
    blobs.stream()
        .collect(Collectors.groupingBy(Blob::cell))
        .forEach(
            (cell, own) ->
                centres.put(
                    cell,
                    Point.centreOf(own.stream().flatMapToInt(this::pixels).toArray(), width)));
    return centres;
  }
}
