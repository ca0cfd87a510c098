package dev.segbridge.inspect;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.panel.Defect;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Names the defects that would make a panel look as it did. */
public final class Diagnosis {
  public static final String DARK = "nothing lights: check the chip's supply and wires";

  /** The cells that one picture should light, and the cells that were wrongly lit or dark. */
  public record Observation(Set<Cell> expected, Set<Cell> wrong) {}

  private Diagnosis() {}

  /**
   * Every single defect that fits exactly. If there is none, the drive lines that carry all the
   * wrong cells.
   */
  public static List<String> causes(Panel panel, List<Observation> observations) {
    Set<Cell> wrong = new TreeSet<>();
    observations.forEach(observation -> wrong.addAll(observation.wrong()));
    if (wrong.isEmpty()) {
      return List.of();
    }
    List<String> causes = new ArrayList<>();
    Set<Cell> wired = panel.cells();
    for (Defect defect : suspects(panel, wrong.iterator().next())) {
      if (observations.stream()
          .allMatch(
              observation ->
                  observation.wrong().equals(wrongWith(defect, observation.expected(), wired)))) {
        causes.add(defect.describe(panel));
      }
    }
    if (observations.stream()
        .allMatch(observation -> observation.wrong().equals(observation.expected()))) {
      causes.add(DARK);
    }
    return causes.isEmpty() ? linesHolding(wrong, panel) : causes;
  }

  /** A single defect that explains all the wrong cells must touch this one. */
  private static List<Defect> suspects(Panel panel, Cell cell) {
    List<Defect> suspects =
        new ArrayList<>(List.of(new Defect.Dead(cell), new Defect.AlwaysLit(cell)));
    for (DriveLine line : linesOf(cell)) {
      suspects.add(new Defect.Open(line));
      for (DriveLine other : panel.lines(line.common())) {
        if (!other.equals(line)) {
          suspects.add(
              other.number() < line.number()
                  ? new Defect.Shorted(other, line)
                  : new Defect.Shorted(line, other));
        }
      }
    }
    return suspects;
  }

  private static Set<Cell> wrongWith(Defect defect, Set<Cell> expected, Set<Cell> wired) {
    Set<Cell> lit = defect.apply(expected);
    return wired.stream()
        .filter(cell -> lit.contains(cell) != expected.contains(cell))
        .collect(Collectors.toSet());
  }

  /**
   * The exact fit can fail, because a real short may only dim its segments, and an operator may
   * miss one.
   */
  private static List<String> linesHolding(Set<Cell> wrong, Panel panel) {
    Pinout pinout = panel.chip().pinout();
    List<String> pairs = new ArrayList<>();
    for (DriveLine line : linesOf(wrong.iterator().next())) {
      List<Cell> rest = wrong.stream().filter(cell -> !line.carries(cell)).toList();
      if (rest.isEmpty()) {
        return wrong.size() > 1 ? List.of("a fault on " + pinout.withPin(line)) : List.of();
      }
      for (DriveLine other : linesOf(rest.get(0))) {
        if (wrong.size() > 2 && rest.stream().allMatch(other::carries)) {
          pairs.add("a fault on " + pinout.withPin(line) + " and " + pinout.withPin(other));
        }
      }
    }
    return pairs;
  }

  private static List<DriveLine> linesOf(Cell cell) {
    return List.of(DriveLine.seg(cell.seg()), DriveLine.com(cell.com()));
  }
}
