package dev.segbridge.camera.shot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Undoes a small movement of the whole scene between shots, as from a camera that sways. */
final class Drift {
  private static final int REACH = 6;

  /** Each square of this size gives its sharpest edge. */
  private static final int SQUARE = 4;

  private static final int MAX_EDGES = 400;

  /** A shift must leave at most this part of the mismatch. Noise alone never does. */
  private static final double CLEARLY_BETTER = 0.7;

  /** It must also leave at most this part of what two unrelated shots have. */
  private static final double MATCH = 0.6;

  /** A pixel of the base shot, and the change of light across it. */
  private record Edge(int pixel, float step) {}

  private final Shot base;
  private final List<Edge> edges;

  Drift(Shot base) {
    this.base = base;
    List<Edge> found = new ArrayList<>();
    int margin = REACH + 2;
    for (int y = margin; y + SQUARE + margin <= base.height(); y += SQUARE) {
      for (int x = margin; x + SQUARE + margin <= base.width(); x += SQUARE) {
        found.add(sharpest(x, y));
      }
    }
    found.sort(Comparator.comparingDouble(edge -> -edge.step()));
    edges = found.subList(0, Math.min(MAX_EDGES, found.size() / 4));
  }

  private Edge sharpest(int left, int top) {
    float[] light = base.light();
    int width = base.width();
    Edge best = new Edge(top * width + left, 0);
    for (int y = top; y < top + SQUARE; y++) {
      for (int at = y * width + left; at < y * width + left + SQUARE; at++) {
        float step = Math.abs(slope(light, at, 1)) + Math.abs(slope(light, at, width));
        if (step > best.step()) {
          best = new Edge(at, step);
        }
      }
    }
    return best;
  }

  private static float slope(float[] light, int pixel, int stride) {
    return light[pixel + stride] - light[pixel - stride];
  }

  /** Returns whether the shot had moved. */
  boolean undo(Shot shot) {
    int right = 0;
    int down = 0;
    double unrelated = edges.stream().mapToDouble(Edge::step).sum();
    double least = Math.min(MATCH * unrelated, CLEARLY_BETTER * mismatch(shot, 0, 0));
    for (int y = -REACH; y <= REACH; y++) {
      for (int x = -REACH; x <= REACH; x++) {
        // Along a straight edge all shifts fit equally, so the shortest is preferred.
        double cost = mismatch(shot, x, y) * (1 + 0.02 * Math.hypot(x, y));
        if (cost < least) {
          least = cost;
          right = x;
          down = y;
        }
      }
    }
    if (right != 0 || down != 0) {
      double at = mismatch(shot, right, down);
      shot.shift(
          right + lowest(mismatch(shot, right - 1, down), at, mismatch(shot, right + 1, down)),
          down + lowest(mismatch(shot, right, down - 1), at, mismatch(shot, right, down + 1)));
    }
    return right != 0 || down != 0;
  }

  /** Where a V through three neighbouring values has its tip, from -0.5 to 0.5. */
  private static double lowest(double before, double at, double after) {
    double slope = Math.max(before, after) - at;
    return slope <= 0 ? 0 : Math.max(-0.5, Math.min(0.5, (before - after) / (2 * slope)));
  }

  /** Each edge counts only up to its own step, so that segments that switch do not dominate. */
  private double mismatch(Shot shot, int right, int down) {
    int offset = down * base.width() + right;
    float[] before = base.light();
    float[] after = shot.light();
    double sum = 0;
    for (Edge edge : edges) {
      int at = edge.pixel();
      float across = slope(after, at + offset, 1) - slope(before, at, 1);
      float along = slope(after, at + offset, base.width()) - slope(before, at, base.width());
      sum += Math.min(edge.step(), Math.abs(across) + Math.abs(along));
    }
    return sum;
  }
}
