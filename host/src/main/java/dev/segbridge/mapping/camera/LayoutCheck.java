package dev.segbridge.mapping.camera;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Refuses a layout that is probably wrong, and warns of what may be wrong in the others. */
final class LayoutCheck {
  private static final String OTHER_WAY =
      " If the glass is made so, map it without --camera, and then use `panel learn`.";

  /** Digits are upright or lean to the right. Perspective adds up to about this much. */
  private static final double MOST_BACKWARD_SLANT_DEGREES = 3.5;

  private final BlobMap blobs;
  private final Layout layout;
  private final Pinout pinout;
  private final List<String> warnings = new ArrayList<>();

  private LayoutCheck(BlobMap blobs, Layout layout, Pinout pinout) {
    this.blobs = blobs;
    this.layout = layout;
    this.pinout = pinout;
  }

  /** Returns the warnings, or throws a {@link CameraException}. */
  static List<String> run(BlobMap blobs, Layout layout, Pinout pinout) {
    LayoutCheck check = new LayoutCheck(blobs, layout, pinout);
    check.requireWholeView();
    check.requireNoMirror();
    check.requireOwnCells();
    for (int index = 0; index < layout.positions().size(); index++) {
      check.checkBars(index);
      check.checkOtherBlobs(index);
      check.checkGap(index);
    }
    check.checkIcons();
    return check.warnings;
  }

  private void requireWholeView() {
    for (Blob blob : blobs.all()) {
      if (blobs.touchesEdge(blob)) {
        throw new CameraException(
            "What "
                + pinout.name(blob.cell())
                + " lights reaches the edge of the picture, so a part of the panel may be out of view. Move the camera until it sees the whole panel.");
      }
    }
    if (!blobs.tooSmall().isEmpty()) {
      throw new CameraException(
          "What "
              + pinout.name(blobs.tooSmall().iterator().next())
              + " lights is too small in the picture to be named. Move the camera closer, and focus it.");
    }
  }

  private void requireNoMirror() {
    double slant =
        layout.positions().stream()
            .mapToDouble(position -> position.digit().frame().slantDegrees())
            .average()
            .orElse(0);
    if (slant < -MOST_BACKWARD_SLANT_DEGREES || layout.hasPointsBeforeDigits()) {
      throw new CameraException(
          (slant < -MOST_BACKWARD_SLANT_DEGREES
                  ? "The digits lean to the left"
                  : "Each point is on the left of its digit")
              + ", so the picture seems to be mirrored. Switch the camera's mirroring off, and point it straight at the panel."
              + OTHER_WAY);
    }
  }

  private void requireOwnCells() {
    Map<Cell, Integer> owners = new HashMap<>();
    for (int index = 0; index < layout.positions().size(); index++) {
      for (Cell cell : layout.positions().get(index).digit().cells()) {
        Integer earlier = owners.put(cell, index + 1);
        if (earlier != null) {
          throw new CameraException(
              pinout.name(cell)
                  + " lights bars of both digit "
                  + earlier
                  + " and digit "
                  + (index + 1)
                  + ", which a panel file cannot describe. Look for a short circuit, and for a reflection of the panel in the picture.");
        }
      }
    }
  }

  private boolean startsRow(int index) {
    return index == 0
        || layout.positions().get(index - 1).row() != layout.positions().get(index).row();
  }

  private void checkBars(int index) {
    SeenDigit digit = layout.positions().get(index).digit();
    String name = "Digit " + (index + 1);
    if (digit.isHalfDigit()) {
      if (!startsRow(index)) {
        warnings.add(
            name
                + " has only the two bars of a 1, although it does not start its row. Check that its other bars are not dead.");
      } else if (digit.blobs().size() == 1) {
        warnings.add(
            name + " is one long bar, which is taken to be a 1. Check that it is not an icon.");
      }
      return;
    }
    List<String> missing = new ArrayList<>(digit.missingOuter());
    List<String> inner = digit.missingInner();
    int innerBars = SeenDigit.INNER.size() - inner.size();
    if (innerBars > 2) {
      missing.addAll(inner);
    } else if (innerBars > 0 || digit.bars().size() > SeenDigit.OUTER.size()) {
      warnings.add(
          name
              + " has more than 7 bars, but not "
              + String.join(", ", inner)
              + ". Check that those are not dead.");
    }
    // The first digit of a clock shows only 1 and 2, so it may have no f, and tied bars.
    if (missing.equals(List.of("f")) && startsRow(index) && digit.hasTiedBars()) {
      warnings.add(name + " has no bar f, as in some clocks. Check that the bar is not dead.");
    } else if (!missing.isEmpty()) {
      throw new CameraException(
          name
              + " has no "
              + (missing.size() == 1 ? "bar " : "bars ")
              + String.join(", ", missing)
              + " that the camera can see. Use a unit on which every segment works, and keep glare and dirt off its glass."
              + OTHER_WAY);
    }
  }

  private void checkOtherBlobs(int index) {
    Layout.Position position = layout.positions().get(index);
    SeenDigit digit = position.digit();
    for (Cell cell : digit.cells()) {
      if (!digit.blobs().containsAll(blobs.of(cell))) {
        warnOfOtherBlobs(cell, Panel.segmentName(index, digit.barsOf(cell).get(0)));
      }
    }
    for (Cell cell : position.marks().getOrDefault(Digit.COLON, List.of())) {
      if (blobs.of(cell).size() > 2) {
        warnOfOtherBlobs(cell, Panel.segmentName(index, Digit.COLON));
      }
    }
  }

  private void warnOfOtherBlobs(Cell cell, String segment) {
    warnings.add(
        pinout.name(cell)
            + " lights "
            + segment
            + " and also something else, which has become a part of that segment's outline.");
  }

  /** A digit whose common is open leaves a gap, and the later digits get the wrong numbers. */
  private void checkGap(int index) {
    if (startsRow(index) || layout.positions().get(index - 1).marks().containsKey(Digit.COLON)) {
      return;
    }
    DigitFrame before = layout.positions().get(index - 1).digit().frame();
    DigitFrame after = layout.positions().get(index).digit().frame();
    // Two digits with a third between them are more than twice their own width apart.
    double least = 4.8;
    double usual =
        IntStream.range(1, layout.positions().size())
            .filter(other -> other != index && !startsRow(other))
            .mapToDouble(this::pitch)
            .min()
            .orElse(0);
    Offset middle = before.centre().plus(after.centre()).times(0.5);
    if (pitch(index) > Math.max(least, 1.8 * usual)
        && blobs.all().stream()
            .noneMatch(blob -> blob.centre().minus(middle).length() < before.across().length())) {
      warnings.add(
          "There is room for another digit between digits "
              + index
              + " and "
              + (index + 1)
              + ". Check that no digit is dead there.");
    }
  }

  /** The distance from the digit before, in half widths of the larger digit. */
  private double pitch(int index) {
    DigitFrame before = layout.positions().get(index - 1).digit().frame();
    DigitFrame after = layout.positions().get(index).digit().frame();
    return after.centre().minus(before.centre()).dot(layout.right())
        / Math.max(before.across().length(), after.across().length());
  }

  private void checkIcons() {
    List<Cell> icons = layout.icons();
    if (layout.positions().isEmpty()) {
      warnings.add(
          "No digit was found, so every cell has become an icon. If the panel has digits, use a unit on which every segment works, and point the camera straight at it.");
    }
    List<String> barLike =
        layout.barLike().stream().map(icons::indexOf).sorted().map(GlassMap::iconName).toList();
    if (!barLike.isEmpty()) {
      warnings.add(
          String.join(", ", barLike)
              + (barLike.size() == 1 ? " looks like a bar" : " look like bars")
              + " of a digit. Check in the picture of the icons that no digit with dead bars is there.");
    }
  }
}
