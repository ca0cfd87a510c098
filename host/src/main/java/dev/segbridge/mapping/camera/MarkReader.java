package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the point and the colon in the space after one digit. */
final class MarkReader {
  private final BlobMap blobs;
  private final DigitFrame frame;
  private final double thickness;

  /** Where the next digit starts, in this digit's frame; infinite after the last one. */
  private final double end;

  MarkReader(BlobMap blobs, SeenDigit digit, Optional<SeenDigit> next) {
    this.blobs = blobs;
    frame = digit.frame();
    thickness = digit.thickness();
    end =
        next.map(
                other -> {
                  Offset left = other.frame().at(other.isHalfDigit() ? 1 : -1, 0);
                  return frame.extent(Moments.box(left.x(), left.y(), 0, 0, 1)).x();
                })
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** The cells of the point and of the colon, by name. Only {@code free} cells are used. */
  Map<String, List<Cell>> read(Set<Cell> free) {
    List<Blob> dots =
        free.stream()
            .filter(cell -> blobs.of(cell).stream().allMatch(this::isDot))
            .flatMap(cell -> blobs.of(cell).stream())
            .filter(dot -> x(dot) > 1 && x(dot) < end)
            .sorted(Comparator.comparingDouble(this::x))
            .toList();
    Map<String, List<Cell>> marks = new LinkedHashMap<>();
    List<Cell> colon = colon(dots);
    Optional<Blob> point =
        dots.stream()
            .filter(dot -> !colon.contains(dot.cell()) && isPoint(dot))
            .min(Comparator.comparingDouble(dot -> Math.abs(y(dot) - 1) + 0.2 * x(dot)));
    point.ifPresent(dot -> marks.put(Digit.POINT, List.of(dot.cell())));
    if (!colon.isEmpty()) {
      marks.put(Digit.COLON, colon);
    } else if (point.isPresent() && Double.isFinite(end)) {
      // The point is the lower dot of a colon if there is just one dot above it.
      Blob lower = point.get();
      dots.stream()
          .filter(dot -> isColonDot(dot, -1) && isAbove(dot, lower) && isAlone(dot))
          .findFirst()
          .ifPresent(upper -> marks.put(Digit.COLON, List.of(upper.cell(), lower.cell())));
    }
    return marks;
  }

  private List<Cell> colon(List<Blob> dots) {
    for (Blob upper : dots) {
      for (Blob lower : dots) {
        boolean oneCell = upper.cell().equals(lower.cell());
        // One cell may light an upper dot and a dot on the base line.
        boolean even = isColonDot(lower, 1) && Math.abs(y(upper) + y(lower)) < 0.35;
        if (isColonDot(upper, -1)
            && isAbove(upper, lower)
            && (oneCell
                ? y(lower) > 0.15 && y(lower) < 1.25
                : even && isAlone(upper) && isAlone(lower))) {
          return oneCell ? List.of(upper.cell()) : List.of(upper.cell(), lower.cell());
        }
      }
    }
    return List.of();
  }

  /** Whether it is small, solid, and about as wide as it is tall. */
  private boolean isDot(Blob blob) {
    double width = 2 * blob.moments().reach(frame.across().unit());
    double height = 2 * blob.moments().reach(frame.down().unit());
    double longer = Math.max(width, height);
    return longer < Math.min(2.6 * thickness + 2, 0.62 * frame.down().length() + 1)
        && longer < 2 * Math.min(width, height) + 1
        && blob.area() > 0.6 * width * height;
  }

  private boolean isPoint(Blob dot) {
    // A wide gap may hold a colon, with the point below it.
    double farthest = Math.max(farthest(0.85), end < farthest(2.2) ? end : 0);
    return isAlone(dot) && y(dot) > 0.74 && y(dot) < 1.3 && x(dot) < farthest;
  }

  /** {@code side} is -1 for the upper dot and 1 for the lower. */
  private boolean isColonDot(Blob dot, int side) {
    return side * y(dot) > 0.15
        && side * y(dot) < 0.76
        && x(dot) < farthest(Double.isFinite(end) ? 2.2 : 1.1);
  }

  /** The x that is this many half heights after the digit. */
  private double farthest(double halfHeights) {
    return 1 + halfHeights * frame.down().length() / frame.across().length();
  }

  private boolean isAbove(Blob upper, Blob lower) {
    double sideways = Math.abs(x(upper) - x(lower)) * frame.across().length();
    return sideways < 0.3 * (y(lower) - y(upper)) * frame.down().length()
        && Math.max(upper.area(), lower.area()) < 2.5 * Math.min(upper.area(), lower.area()) + 6;
  }

  private boolean isAlone(Blob dot) {
    return blobs.of(dot.cell()).size() == 1;
  }

  private double x(Blob blob) {
    return frame.extent(blob.moments()).x();
  }

  private double y(Blob blob) {
    return frame.extent(blob.moments()).y();
  }
}
