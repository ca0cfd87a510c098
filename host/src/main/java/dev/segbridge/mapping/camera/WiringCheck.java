package dev.segbridge.mapping.camera;

import dev.segbridge.camera.CellMap;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Compares a panel file's bars with what the camera sees. A reference does not depend on the names,
 * so units would pass with a file that scrambles every text.
 */
final class WiringCheck {
  private static final int MOST_NAMED = 4;

  private WiringCheck() {}

  /** Only whole digits count, read the way up that agrees better with the file. */
  static Optional<String> warning(CellMap map, Panel panel) {
    List<SeenDigit> digits =
        DigitFinder.find(new BlobMap(map)).stream()
            .filter(digit -> digit.missingOuter().isEmpty())
            .toList();
    if (digits.isEmpty()) {
      return Optional.empty();
    }
    Offset right = digits.get(0).frame().across();
    List<String> oneWay = differences(digits, right, panel);
    List<String> otherWay = differences(digits, right.times(-1), panel);
    List<String> wrong = oneWay.size() < otherWay.size() ? oneWay : otherWay;
    if (wrong.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The wiring of "
            + panel.name()
            + " does not match the glass: "
            + String.join(", ", wrong.subList(0, Math.min(MOST_NAMED, wrong.size())))
            + (wrong.size() > MOST_NAMED ? ", and more" : "")
            + ". Check it with `pattern walk`, and check that the picture is not mirrored.");
  }

  private static List<String> differences(List<SeenDigit> digits, Offset right, Panel panel) {
    List<String> differences = new ArrayList<>();
    for (SeenDigit found : digits) {
      SeenDigit digit = found.facing(right);
      for (Cell cell : digit.cells()) {
        List<String> names = panel.namesOf(Set.of(cell));
        // The first letter alone is compared, since a file may call two tied halves by either name.
        Set<Character> seen =
            digit.barsOf(cell).stream().map(bar -> bar.charAt(0)).collect(Collectors.toSet());
        if (names.stream()
            .flatMap(name -> PanelBuilder.parseSegment(name).stream())
            .noneMatch(
                named -> !Digit.isMark(named.name()) && seen.contains(named.name().charAt(0)))) {
          differences.add(names.get(0) + " lights bar " + String.join("+", digit.barsOf(cell)));
        }
      }
    }
    Collections.sort(differences);
    return differences;
  }
}
