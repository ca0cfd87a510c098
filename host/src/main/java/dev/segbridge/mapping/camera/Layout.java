package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What the blobs of a picture are, if the digits are read in one direction. */
final class Layout {
  /** A digit in its row, counted from 1, with the cells of its point and its colon. */
  record Position(int row, SeenDigit digit, Map<String, List<Cell>> marks) {}

  /** A neighbour's frame is trusted up to this many half widths along its row. */
  private static final double FARTHEST_NEIGHBOUR = 9;

  private final BlobMap blobs;
  private final Offset right;
  private final Set<Cell> free;
  private final List<SeenDigit> digits = new ArrayList<>();
  private final List<Position> positions = new ArrayList<>();
  private final List<Cell> barLike = new ArrayList<>();

  /** {@code right} is the direction in the picture in which the digits are read. */
  Layout(BlobMap blobs, List<SeenDigit> found, Offset right) {
    this.blobs = blobs;
    this.right = right;
    free = new TreeSet<>(blobs.cells());
    for (SeenDigit digit : found) {
      add(digit.facing(right));
    }
    addPartsOfDigits();
    List<List<SeenDigit>> rows = rows();
    for (int row = 0; row < rows.size(); row++) {
      List<SeenDigit> members = rows.get(row);
      for (int i = 0; i < members.size(); i++) {
        Optional<SeenDigit> next = members.stream().skip(i + 1L).findFirst();
        Map<String, List<Cell>> marks = new MarkReader(blobs, members.get(i), next).read(free);
        marks.values().forEach(cells -> cells.forEach(free::remove));
        positions.add(new Position(row + 1, members.get(i), marks));
      }
    }
    barLike.retainAll(free);
  }

  private void add(SeenDigit digit) {
    digits.add(digit);
    free.removeAll(digit.cells());
  }

  /** Looks along each row for half digits, and for the remains of digits with most bars dark. */
  private void addPartsOfDigits() {
    List<SeenDigit> whole = List.copyOf(digits);
    for (Blob blob : blobs.all()) {
      if (free.contains(blob.cell())) {
        partAround(blob, whole).ifPresent(this::classify);
      }
    }
  }

  private Optional<SeenDigit> partAround(Blob blob, List<SeenDigit> whole) {
    BarReader reader = new BarReader(blobs, other -> free.contains(other.cell()));
    List<SeenDigit> parts = new ArrayList<>();
    for (SeenDigit neighbour : whole) {
      DigitFrame.Extent place = neighbour.frame().extent(blob.moments());
      if (Math.abs(place.y()) < 1.3 && Math.abs(place.x()) < FARTHEST_NEIGHBOUR) {
        for (int side = 1; side >= -1; side--) {
          SeenDigit part = reader.outer(neighbour.frame().shifted(place.x() - side));
          if (part.blobs().contains(blob) && resembles(part, neighbour)) {
            parts.add(part);
          }
        }
      }
    }
    return parts.stream()
        .max(
            Comparator.<SeenDigit, Boolean>comparing(part -> part.outerCount() >= 3 && !isOne(part))
                .thenComparing(Layout::isOne)
                .thenComparingInt(SeenDigit::outerCount));
  }

  private boolean resembles(SeenDigit part, SeenDigit neighbour) {
    double thickness = part.thickness() / neighbour.thickness();
    return thickness > 0.55
        && thickness < 1.7
        && part.cells().stream().allMatch(cell -> part.blobs().containsAll(blobs.of(cell)));
  }

  /** Whether it is a 1, with or without a minus sign before it. */
  private static boolean isOne(SeenDigit part) {
    return part.only(SeenDigit.OUTER.subList(0, 6)).isHalfDigit()
        && part.barsOf(Objects.requireNonNull(part.bars().get("b"))).stream()
            .allMatch(Set.of("b", "c")::contains);
  }

  /** A half digit is the first of a number, so a whole digit follows it. */
  private boolean leadsDigit(SeenDigit one) {
    return digits.stream()
        .filter(digit -> !digit.isHalfDigit())
        .map(digit -> digit.frame().extent(Moments.of(one.only(List.of("b", "c")).blobs())))
        .anyMatch(place -> Math.abs(place.y()) < 0.3 && place.x() < -1 && place.x() > -6);
  }

  private void classify(SeenDigit part) {
    boolean upright = !part.only(List.of("b", "c", "e", "f")).bars().isEmpty();
    if (isOne(part) && leadsDigit(part)) {
      add(part.only(List.of("b", "c")));
    } else if (upright
        && part.cells().size() >= 3
        && !isOne(part)
        && (!part.hasTiedBars() || part.outerCount() >= 6)) {
      add(part);
    } else if (part.cells().size() > 1 || (upright && part.bars().size() <= 2)) {
      barLike.addAll(part.cells());
    }
  }

  /** The rows from the top, each from the left. The tallest digits start the rows. */
  private List<List<SeenDigit>> rows() {
    List<List<SeenDigit>> rows = new ArrayList<>();
    digits.sort(Comparator.comparingDouble(digit -> -digit.frame().down().length()));
    for (SeenDigit digit : digits) {
      Optional<List<SeenDigit>> row =
          rows.stream().filter(members -> belongs(digit, members)).findFirst();
      row.ifPresentOrElse(
          members -> members.add(digit), () -> rows.add(new ArrayList<>(List.of(digit))));
    }
    rows.sort(
        Comparator.comparingDouble(
            row -> row.stream().mapToDouble(digit -> place(digit).y()).average().orElse(0)));
    rows.forEach(row -> row.sort(Comparator.comparingDouble(digit -> place(digit).x())));
    return rows;
  }

  private boolean belongs(SeenDigit digit, List<SeenDigit> row) {
    SeenDigit nearest =
        Collections.min(
            row,
            Comparator.comparingDouble(other -> Math.abs(place(other).x() - place(digit).x())));
    Offset step = place(nearest).minus(place(digit));
    return Math.abs(step.y()) < 0.9 * nearest.frame().down().length()
        && Math.abs(step.x()) > digit.frame().across().length();
  }

  private Offset place(SeenDigit digit) {
    return digit.frame().at(digit.isHalfDigit() ? 1 : 0, 0).levelled(right);
  }

  Offset right() {
    return right;
  }

  /** The digits in the order of their numbers. */
  List<Position> positions() {
    return positions;
  }

  long pointCount() {
    return positions.stream().filter(position -> position.marks().containsKey(Digit.POINT)).count();
  }

  /** Whether a row has a point before each digit and none after the last, as in a mirror. */
  boolean hasPointsBeforeDigits() {
    Map<Integer, List<Position>> rows =
        positions.stream().collect(Collectors.groupingBy(Position::row));
    for (List<Position> row : rows.values()) {
      SeenDigit first = row.get(0).digit();
      DigitFrame frame = first.frame();
      SeenDigit mirrored =
          new SeenDigit(
              new DigitFrame(frame.centre(), frame.across().times(-1), frame.down()),
              first.bars(),
              first.blobs(),
              first.misfit());
      List<Position> others = row.subList(0, row.size() - 1);
      if (!others.isEmpty()
          && others.stream().allMatch(position -> !position.marks().isEmpty())
          && !row.get(row.size() - 1).marks().containsKey(Digit.POINT)
          && new MarkReader(blobs, mirrored, Optional.empty())
              .read(free)
              .containsKey(Digit.POINT)) {
        return true;
      }
    }
    return false;
  }

  /** The icons that are where a digit's bar would be, and have its shape. */
  List<Cell> barLike() {
    return barLike.stream().distinct().toList();
  }

  /** The cells that belong to no digit, line by line from the top left. */
  List<Cell> icons() {
    List<Cell> left = new ArrayList<>(free);
    left.sort(Comparator.comparingDouble(cell -> centre(cell).y()));
    List<Cell> icons = new ArrayList<>();
    Offset down = new Offset(-right.y(), right.x());
    while (!left.isEmpty()) {
      double bottom =
          centre(left.get(0)).y() + Math.max(6, Moments.of(blobs.of(left.get(0))).reach(down));
      List<Cell> line =
          left.stream()
              .filter(cell -> centre(cell).y() <= bottom)
              .sorted(Comparator.comparingDouble(cell -> centre(cell).x()))
              .toList();
      icons.addAll(line);
      left.removeAll(line);
    }
    return icons;
  }

  private Offset centre(Cell cell) {
    return Moments.of(blobs.of(cell)).centre().levelled(right);
  }
}
