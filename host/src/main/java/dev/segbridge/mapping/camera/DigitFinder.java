package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the digits of a picture, at any size and in any direction. Three blobs near each other are
 * taken to be three bars, which gives a frame. The frames in which most bars are found are kept.
 */
final class DigitFinder {
  private static final int NEIGHBOURS = 20;
  private static final int FEWEST_BARS = 5;
  private static final double MOST_MISFIT = 0.35;

  /** An icon such as E or B has the shape of a digit, but only one cell or two. */
  private static final int FEWEST_CELLS = 3;

  private static final Set<Stroke> A = Set.of(Stroke.A1, Stroke.A2);
  private static final Set<Stroke> G = Set.of(Stroke.G1, Stroke.G2);
  private static final Set<Stroke> D = Set.of(Stroke.D1, Stroke.D2);
  private static final Set<Stroke> B = Set.of(Stroke.B);
  private static final Set<Stroke> E = Set.of(Stroke.E);
  private static final Set<Stroke> F = Set.of(Stroke.F);

  /**
   * What the three blobs may be. Each choice also stands for its mirror images. There are several,
   * since any bar may be missing, or have merged with one that it is tied to.
   */
  private static final List<List<Set<Stroke>>> CHOICES =
      List.of(
          List.of(F, B, E),
          List.of(F, A, B),
          List.of(F, A, G),
          List.of(F, G, D),
          List.of(F, A, D),
          List.of(F, E, G),
          List.of(F, E, A),
          List.of(Set.of(Stroke.E, Stroke.F), A, G));

  private static final DigitFrame SQUARE =
      new DigitFrame(new Offset(0, 0), new Offset(1, 0), new Offset(0, 1));

  private final BarReader reader;
  private final Set<Map<Cell, Set<Stroke>>> tried = new HashSet<>();
  private final List<SeenDigit> candidates = new ArrayList<>();

  private DigitFinder(BlobMap blobs) {
    reader = new BarReader(blobs, blob -> true);
  }

  /** The digits, most complete first. Each may still be upside down. */
  static List<SeenDigit> find(BlobMap blobs) {
    DigitFinder finder = new DigitFinder(blobs);
    List<Blob> all = blobs.all();
    for (Blob first : all) {
      List<Blob> near =
          all.stream()
              .filter(other -> other.number() != first.number())
              .sorted(
                  Comparator.comparingDouble(
                      other -> other.centre().minus(first.centre()).length()))
              .limit(NEIGHBOURS)
              .toList();
      CHOICES.forEach(choice -> finder.tryAround(first, near, choice));
    }
    return finder.best();
  }

  private void tryAround(Blob first, List<Blob> near, List<Set<Stroke>> choice) {
    Offset origin = Stroke.together(choice.get(0), SQUARE).centre();
    Offset one = Stroke.together(choice.get(1), SQUARE).centre().minus(origin);
    Offset other = Stroke.together(choice.get(2), SQUARE).centre().minus(origin);
    double inverse = 1 / one.cross(other);
    for (Blob second : near) {
      Offset toSecond = second.centre().minus(first.centre()).times(inverse);
      for (Blob third : near) {
        Offset toThird = third.centre().minus(first.centre()).times(inverse);
        Offset across = toSecond.times(other.y()).minus(toThird.times(one.y()));
        Offset down = toThird.times(one.x()).minus(toSecond.times(other.x()));
        DigitFrame rough = new DigitFrame(first.centre(), across, down);
        if (rough.isPlausible()) {
          rough = new DigitFrame(rough.at(-origin.x(), -origin.y()), across, down);
          if (Stroke.fit(choice.get(0), rough, first.moments())
              && Stroke.fit(choice.get(1), rough, second.moments())
              && Stroke.fit(choice.get(2), rough, third.moments())) {
            examine(rough.facing(new Offset(1, 0)));
          }
        }
      }
    }
  }

  private void examine(DigitFrame rough) {
    Map<Cell, Set<Stroke>> strokes = reader.fitting(rough);
    if (strokes.values().stream().mapToInt(Set::size).sum() < FEWEST_BARS || !tried.add(strokes)) {
      return;
    }
    DigitFrame better = reader.refine(rough, strokes);
    DigitFrame frame = reader.refine(better, reader.fitting(better));
    SeenDigit digit = reader.outer(frame);
    if (frame.isPlausible()
        && digit.outerCount() >= FEWEST_BARS
        && digit.cells().size() >= FEWEST_CELLS
        && digit.misfit() < MOST_MISFIT) {
      candidates.add(reader.withInner(digit));
    }
  }

  /** Half of a 16-segment digit is a figure 8 too, so diagonals count too. */
  private static double score(SeenDigit digit) {
    long diagonals = Stream.of("h", "k", "l", "n").filter(digit.bars()::containsKey).count();
    return digit.outerCount() * (1 - digit.misfit()) + 0.5 * diagonals;
  }

  private List<SeenDigit> best() {
    candidates.sort(Comparator.comparingDouble(digit -> -score(digit)));
    List<SeenDigit> digits = new ArrayList<>();
    Set<Blob> taken = new HashSet<>();
    for (SeenDigit candidate : candidates) {
      if (Collections.disjoint(taken, candidate.blobs())) {
        digits.add(candidate);
        taken.addAll(candidate.blobs());
      }
    }
    return digits;
  }
}
