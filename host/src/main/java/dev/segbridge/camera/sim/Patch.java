package dev.segbridge.camera.sim;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A rectangle of values at some place in the picture. It may reach past the picture's edges. */
final class Patch {
  private static final int LINES_A_PIXEL = 4;
  private static final int BLUR_PASSES = 3;

  final int left;
  final int top;
  final int width;
  final int height;
  final float[] values;

  Patch(int left, int top, int width, int height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    values = new float[width * height];
  }

  /** How much of each pixel the polygons cover. A polygon inside another one is a hole. */
  static Patch covering(List<List<double[]>> polygons) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (List<double[]> polygon : polygons) {
      for (double[] corner : polygon) {
        xs.accept(corner[0]);
        ys.accept(corner[1]);
      }
    }
    int left = (int) Math.floor(xs.getMin()) - 1;
    int top = (int) Math.floor(ys.getMin());
    Patch patch =
        new Patch(
            left,
            top,
            (int) Math.ceil(xs.getMax()) + 2 - left,
            (int) Math.ceil(ys.getMax()) + 1 - top);
    double[] crossings = new double[(int) xs.getCount()];
    for (int line = 0; line < patch.height * LINES_A_PIXEL; line++) {
      int count = cross(polygons, top + (line + 0.5) / LINES_A_PIXEL, crossings);
      for (int i = 0; i + 1 < count; i += 2) {
        patch.cover(line / LINES_A_PIXEL, crossings[i] - left, crossings[i + 1] - left);
      }
    }
    return patch;
  }

  /** Stores each x at which an edge crosses this y, in order, and returns how many there are. */
  private static int cross(List<List<double[]>> polygons, double y, double[] crossings) {
    int count = 0;
    for (List<double[]> polygon : polygons) {
      double[] from = polygon.get(polygon.size() - 1);
      for (double[] to : polygon) {
        if ((from[1] <= y) != (to[1] <= y)) {
          crossings[count++] = from[0] + (y - from[1]) * (to[0] - from[0]) / (to[1] - from[1]);
        }
        from = to;
      }
    }
    Arrays.sort(crossings, 0, count);
    return count;
  }

  private void cover(int row, double from, double to) {
    int first = row * width + (int) from;
    int last = row * width + (int) to;
    for (int i = first; i < last; i++) {
      values[i] += 1f / LINES_A_PIXEL;
    }
    values[first] -= (float) (from - (int) from) / LINES_A_PIXEL;
    values[last] += (float) (to - (int) to) / LINES_A_PIXEL;
  }

  /**
   * Erases one stretch across the longer side, which holds this share of the sum.
   *
   * @param position 0 puts the stretch at one end, and 1 at the other
   */
  void erase(double share, double position) {
    boolean wide = width > height;
    double[] sums = new double[wide ? width : height];
    for (int i = 0; i < values.length; i++) {
      sums[wide ? i % width : i / width] += values[i];
    }
    double total = Arrays.stream(sums).sum();
    double from = position * (1 - share) * total;
    double to = from + share * total;
    float[] kept = new float[sums.length];
    double before = 0;
    for (int line = 0; line < sums.length; line++) {
      double lost = Math.min(to, before + sums[line]) - Math.max(from, before);
      kept[line] = lost > 0 ? (float) (1 - lost / sums[line]) : 1;
      before += sums[line];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] *= kept[wide ? i % width : i / width];
    }
  }

  /** A copy that is moved by whole pixels. */
  Patch moved(int right, int down) {
    Patch moved = new Patch(left + right, top + down, width, height);
    System.arraycopy(values, 0, moved.values, 0, values.length);
    return moved;
  }

  /**
   * A larger patch with nearly a Gaussian blur. It is three box filters, whose end pixels have the
   * weight that gives exactly this sigma.
   */
  Patch blurred(double sigma) {
    double variance = sigma * sigma / BLUR_PASSES;
    int radius = (int) ((Math.sqrt(12 * variance + 1) - 1) / 2);
    double end =
        (2 * radius + 1)
            * (variance - radius * (radius + 1) / 3.0)
            / (2 * ((radius + 1) * (radius + 1) - variance));
    Patch result = this;
    for (int side = 0; side < 2; side++) {
      for (int pass = 0; pass < BLUR_PASSES; pass++) {
        result = result.boxFilteredDown(radius, (float) end);
      }
      result = result.transposed();
    }
    return result;
  }

  private Patch boxFilteredDown(int radius, float end) {
    int reach = radius + 1;
    Patch result = new Patch(left, top - reach, width, height + 2 * reach);
    float weight = 1 / (2 * radius + 1 + 2 * end);
    float[] sums = new float[width];
    float[] blank = new float[width];
    float[] out = result.values;
    for (int row = 0; row < result.height; row++) {
      // These two rows are the ends of the box, and the sums hold the rows between them.
      int upper = row - 2 * reach;
      float[] entering = row < height ? values : blank;
      int enteringAt = row < height ? row * width : 0;
      float[] leaving = upper >= 0 ? values : blank;
      int leavingAt = upper >= 0 ? upper * width : 0;
      int at = row * width;
      for (int x = 0; x < width; x++) {
        float in = entering[enteringAt + x];
        float gone = leaving[leavingAt + x];
        float between = sums[x] - gone;
        out[at + x] = (between + end * (in + gone)) * weight;
        sums[x] = between + in;
      }
    }
    return result;
  }

  private Patch transposed() {
    int newLeft = top;
    int newTop = left;
    int newWidth = height;
    int newHeight = width;
    Patch result = new Patch(newLeft, newTop, newWidth, newHeight);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        result.values[x * height + y] = values[y * width + x];
      }
    }
    return result;
  }

  /** A patch that is large enough for both, with the weighted sum of the two. */
  static Patch sum(Patch one, double oneWeight, Patch other, double otherWeight) {
    int left = Math.min(one.left, other.left);
    int top = Math.min(one.top, other.top);
    Patch sum =
        new Patch(
            left,
            top,
            Math.max(one.left + one.width, other.left + other.width) - left,
            Math.max(one.top + one.height, other.top + other.height) - top);
    sum.add(one, oneWeight);
    sum.add(other, otherWeight);
    return sum;
  }

  void add(Patch other, double weight) {
    add(other, y -> weight);
  }

  /** Adds the other patch where the two overlap, with a weight for each row of the picture. */
  void add(Patch other, IntToDoubleFunction rowWeight) {
    eachSharedRow(
        other,
        (y, at, otherAt, count) -> {
          float weight = (float) rowWeight.applyAsDouble(y);
          for (int i = 0; weight != 0 && i < count; i++) {
            values[at + i] += weight * other.values[otherAt + i];
          }
        });
  }

  /** Moves each value toward {@code value}, as far as the mask covers its pixel. */
  void paint(Patch mask, double value) {
    float target = (float) value;
    eachSharedRow(
        mask,
        (y, at, maskAt, count) -> {
          for (int i = 0; i < count; i++) {
            values[at + i] += (target - values[at + i]) * mask.values[maskAt + i];
          }
        });
  }

  /** Multiplies by the other patch where the two overlap. */
  void multiply(Patch other) {
    eachSharedRow(
        other,
        (y, at, otherAt, count) -> {
          for (int i = 0; i < count; i++) {
            values[at + i] *= other.values[otherAt + i];
          }
        });
  }

  private interface SharedRow {
    void visit(int y, int at, int otherAt, int count);
  }

  private void eachSharedRow(Patch other, SharedRow row) {
    int from = Math.max(left, other.left);
    int count = Math.min(left + width, other.left + other.width) - from;
    int bottom = Math.min(top + height, other.top + other.height);
    for (int y = Math.max(top, other.top); y < bottom; y++) {
      row.visit(
          y,
          (y - top) * width + from - left,
          (y - other.top) * other.width + from - other.left,
          count);
    }
  }

  /** A patch at 0,0 in which each value is that of its column times that of its row. */
  static Patch product(int width, int height, IntToDoubleFunction column, IntToDoubleFunction row) {
    Patch patch = new Patch(0, 0, width, height);
    float[] columns = new float[width];
    for (int x = 0; x < width; x++) {
      columns[x] = (float) column.applyAsDouble(x);
    }
    for (int y = 0; y < height; y++) {
      float factor = (float) row.applyAsDouble(y);
      for (int x = 0; x < width; x++) {
        patch.values[y * width + x] = factor * columns[x];
      }
    }
    return patch;
  }
}
