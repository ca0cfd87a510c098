package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Names the bars in a frame. It looks which cell lights the middle of each stroke, and then checks
 * that the cell's area has the shape of its strokes. So tied bars that have merged into one blob,
 * and a bar that dust has cut in two, are read like any other.
 */
final class BarReader {
  private static final int SEARCH_STEPS = 4;

  private final BlobMap blobs;
  private final Predicate<Blob> free;

  /** Only the blobs that are {@code free} can be bars. */
  BarReader(BlobMap blobs, Predicate<Blob> free) {
    this.blobs = blobs;
    this.free = free;
  }

  /** The strokes whose middle each cell lights. */
  private Map<Cell, Set<Stroke>> strokes(DigitFrame frame) {
    Map<Cell, Set<Stroke>> strokes = new TreeMap<>();
    for (Stroke stroke : Stroke.values()) {
      Blob blob = nearest(frame, stroke);
      if (blob != null) {
        strokes.computeIfAbsent(blob.cell(), cell -> EnumSet.noneOf(Stroke.class)).add(stroke);
      }
    }
    return strokes;
  }

  private @Nullable Blob nearest(DigitFrame frame, Stroke stroke) {
    Offset middle = frame.at(stroke.x, stroke.y);
    Offset reach = stroke.isLevel() ? frame.down().times(0.16) : frame.across().times(0.28);
    int steps = Math.max(SEARCH_STEPS, (int) (reach.length() / 2));
    for (int step = 0; step <= 2 * steps; step++) {
      double share = (step % 2 == 0 ? step : -step - 1) / (2.0 * steps);
      Blob blob = blobs.at(middle.x() + share * reach.x(), middle.y() + share * reach.y());
      if (blob != null && free.test(blob) && isWithin(frame, blob, 1.5, 1.3)) {
        return blob;
      }
    }
    return null;
  }

  private static boolean isWithin(DigitFrame frame, Blob blob, double x, double y) {
    DigitFrame.Extent extent = frame.extent(blob.moments());
    return Math.abs(extent.x()) < x && Math.abs(extent.y()) < y;
  }

  private List<Blob> partsIn(DigitFrame frame, Cell cell) {
    return blobs.of(cell).stream()
        .filter(blob -> free.test(blob) && isWithin(frame, blob, 1.5, 1.3))
        .toList();
  }

  /** The strokes of each cell that has their shape. */
  Map<Cell, Set<Stroke>> fitting(DigitFrame frame) {
    Map<Cell, Set<Stroke>> strokes = strokes(frame);
    strokes
        .entrySet()
        .removeIf(
            entry ->
                !Stroke.fit(entry.getValue(), frame, Moments.of(partsIn(frame, entry.getKey()))));
    return strokes;
  }

  /** Moves a rough frame onto the centres of the cells that fit it. */
  DigitFrame refine(DigitFrame rough, Map<Cell, Set<Stroke>> strokes) {
    List<DigitFrame.Match> matches = new ArrayList<>();
    // The rough frame decides what the bars leave open, as when most of them are tied.
    for (Stroke post : List.of(Stroke.B, Stroke.C, Stroke.E, Stroke.F)) {
      matches.add(new DigitFrame.Match(new Offset(post.x, post.y), rough.at(post.x, post.y), 0.02));
    }
    strokes.forEach(
        (cell, own) ->
            matches.add(
                new DigitFrame.Match(
                    Stroke.together(own, rough).centre(),
                    Moments.of(partsIn(rough, cell)).centre(),
                    1.0 / own.size())));
    return DigitFrame.fit(matches);
  }

  /** The bars of the figure 8. */
  SeenDigit outer(DigitFrame frame) {
    Map<String, Cell> bars = new TreeMap<>();
    Set<Blob> used = new HashSet<>();
    Map<Cell, Set<Stroke>> strokes = strokes(frame);
    Set<Stroke> lit = EnumSet.noneOf(Stroke.class);
    strokes.values().forEach(lit::addAll);
    DoubleSummaryStatistics misfits = new DoubleSummaryStatistics();
    strokes.forEach(
        (cell, own) -> {
          List<Blob> parts = partsIn(frame, cell);
          Moments shape = Moments.of(parts);
          // Dust may hide the middle of one half of a whole bar.
          Set<Stroke> whole = EnumSet.copyOf(own);
          own.stream()
              .map(Stroke::otherHalf)
              .filter(half -> !lit.contains(half))
              .forEach(whole::add);
          Set<Stroke> fitting = Stroke.fit(whole, frame, shape) ? whole : own;
          if (Stroke.fit(fitting, frame, shape)) {
            used.addAll(parts);
            misfits.accept(Stroke.misfit(fitting, frame, shape));
            for (Stroke stroke : fitting) {
              bars.put(
                  fitting.contains(stroke.otherHalf()) ? stroke.bar() : stroke.segment(), cell);
            }
          }
        });
    return new SeenDigit(frame, bars, used, misfits.getAverage());
  }

  /** Adds the upright and diagonal bars inside a digit of 13, 14 or 16 segments. */
  SeenDigit withInner(SeenDigit outer) {
    DigitFrame frame = outer.frame();
    Map<String, Cell> bars = new TreeMap<>(outer.bars());
    Set<Blob> used = new HashSet<>(outer.blobs());
    for (Blob blob : blobs.all()) {
      if (free.test(blob) && !used.contains(blob) && isWithin(frame, blob, 0.8, 0.85)) {
        for (String name : innerNames(frame.extent(blob.moments()))) {
          if (bars.computeIfAbsent(name, key -> blob.cell()).equals(blob.cell())) {
            used.add(blob);
          }
        }
      }
    }
    return new SeenDigit(frame, bars, used, outer.misfit());
  }

  private static List<String> innerNames(DigitFrame.Extent extent) {
    boolean central = Math.abs(extent.x()) < 0.22;
    if (Math.abs(extent.y()) < 0.2) {
      return central && extent.halfHeight() > 0.55 && extent.halfWidth() < 0.4
          ? List.of("j", "m")
          : List.of();
    }
    // A diagonal points at the digit's centre.
    double towardsCentre = extent.fall() * Math.signum(extent.x() * extent.y());
    if (extent.halfHeight() < 0.08 || (!central && towardsCentre < 0.2)) {
      return List.of();
    }
    int column = central ? 1 : extent.x() < 0 ? 0 : 2;
    return List.of(SeenDigit.INNER.get(extent.y() < 0 ? column : column + 3));
  }
}
