package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Outline;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a cell's pixels into a few straight edges, with the digits' rows level. */
final class OutlineTracer {
  /** A hole of fewer pixels is taken to be dust. */
  private static final double SMALLEST_HOLE = 10;

  private static final List<Offset> STEPS =
      List.of(new Offset(1, 0), new Offset(0, 1), new Offset(-1, 0), new Offset(0, -1));

  /** One side of a pixel, walked clockwise around it: side 0 is the top, walked to the right. */
  private record Edge(int x, int y, int side) {
    Edge moved(int direction, int newSide) {
      Offset step = STEPS.get(direction % 4);
      return new Edge(x + (int) step.x(), y + (int) step.y(), newSide % 4);
    }

    Offset middle() {
      return new Offset(x + 0.5, y + 0.5).plus(STEPS.get((side + 3) % 4).times(0.5));
    }
  }

  private final BlobMap blobs;
  private final Offset right;

  OutlineTracer(BlobMap blobs, Offset right) {
    this.blobs = blobs;
    this.right = right;
  }

  Outline trace(Cell cell) {
    List<List<Outline.Point>> polygons = new ArrayList<>();
    for (Blob blob : blobs.of(cell)) {
      Set<Edge> walked = new HashSet<>();
      for (Offset pixel : blobs.pixels(blob).toList()) {
        Edge top = new Edge((int) pixel.x(), (int) pixel.y(), 0);
        if (!covers(blob, top.moved(3, 0)) && !walked.contains(top)) {
          List<Offset> ring = walk(blob, top, walked);
          double area = area(ring);
          if (area > 0 || area < -SMALLEST_HOLE) {
            polygons.add(simplified(ring).stream().map(this::point).toList());
          }
        }
      }
    }
    return new Outline(polygons);
  }

  private Outline.Point point(Offset corner) {
    Offset level = corner.levelled(right);
    return new Outline.Point(Math.round(level.x() * 10) / 10.0, Math.round(level.y() * 10) / 10.0);
  }

  private boolean covers(Blob blob, Edge edge) {
    return blobs.covers(blob, edge.x(), edge.y());
  }

  private List<Offset> walk(Blob blob, Edge first, Set<Edge> walked) {
    List<Offset> ring = new ArrayList<>();
    Edge edge = first;
    while (walked.add(edge)) {
      ring.add(edge.middle());
      Edge ahead = edge.moved(edge.side(), edge.side());
      Edge outwards = ahead.moved(edge.side() + 3, edge.side() + 3);
      if (covers(blob, outwards)) {
        edge = outwards;
      } else {
        edge = covers(blob, ahead) ? ahead : new Edge(edge.x(), edge.y(), (edge.side() + 1) % 4);
      }
    }
    return ring;
  }

  /** Negative for a hole, which is walked the other way round. */
  private static double area(List<Offset> ring) {
    double twice = 0;
    for (int i = 0; i < ring.size(); i++) {
      twice += ring.get(i).cross(ring.get((i + 1) % ring.size()));
    }
    return twice / 2;
  }

  /**
   * Smooths the pixels' steps, and then keeps the corners that Douglas and Peucker's method does.
   */
  private static List<Offset> simplified(List<Offset> ring) {
    int size = ring.size();
    List<Offset> smooth = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Offset neighbours = ring.get((i + 1) % size).plus(ring.get((i + size - 1) % size));
      smooth.add(ring.get(i).plus(neighbours).times(1 / 3.0));
    }
    Collections.rotate(smooth, -farthest(smooth, 0, size, smooth.get(0), smooth.get(0)));
    smooth.add(smooth.get(0));
    // The mean width of the shape is about twice its area over its circumference.
    double tolerance = Math.min(1.2, 0.22 * 2 * Math.abs(area(ring)) / size);
    List<Offset> corners = new ArrayList<>();
    addCorners(smooth, 0, size, tolerance, corners);
    return Math.abs(area(corners)) < 1 ? ring : corners;
  }

  private static void addCorners(
      List<Offset> path, int from, int to, double tolerance, List<Offset> corners) {
    int middle = farthest(path, from, to, path.get(from), path.get(to));
    if (middle > from && distance(path.get(middle), path.get(from), path.get(to)) > tolerance) {
      addCorners(path, from, middle, tolerance, corners);
      addCorners(path, middle, to, tolerance, corners);
    } else {
      corners.add(path.get(from));
    }
  }

  private static int farthest(List<Offset> path, int from, int to, Offset start, Offset end) {
    return IntStream.range(from, to)
        .boxed()
        .max(Comparator.comparingDouble(i -> distance(path.get(i), start, end)))
        .orElse(from);
  }

  private static double distance(Offset point, Offset start, Offset end) {
    return Line2D.ptSegDist(start.x(), start.y(), end.x(), end.y(), point.x(), point.y());
  }
}
