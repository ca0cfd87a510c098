package dev.segbridge.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.panel.Defect;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Verdict;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts every single open line and short on a panel in turn, and has a simulated operator look. */
public final class Defects {

  /** {@code visible} counts the defects that can change some picture of the panel. */
  public record Count(
      int defects, int visible, int caught, int named, int namedAlone, int frames) {}

  private Defects() {}

  public static Count tryAll(Panel panel) {
    Pinout pinout = panel.chip().pinout();
    Map<String, Defect> defects = new LinkedHashMap<>();
    Set<String> visible = new HashSet<>();
    for (boolean common : new boolean[] {false, true}) {
      List<DriveLine> lines =
          panel.chip().matrix(panel.settings()).numbers(common).stream()
              .map(number -> new DriveLine(common, number))
              .toList();
      for (DriveLine one : lines) {
        defects.put("open=" + pinout.name(one), new Defect.Open(one));
        if (panel.cells().stream().anyMatch(one::carries)) {
          visible.add("open=" + pinout.name(one));
        }
        for (DriveLine other : lines.subList(lines.indexOf(one) + 1, lines.size())) {
          String fault = "short=" + pinout.name(one) + "+" + pinout.name(other);
          defects.put(fault, new Defect.Shorted(one, other));
          // A short shows only where both lines cross a third at a segment.
          Set<Cell> wired = panel.cells();
          if (wired.stream()
              .anyMatch(cell -> one.carries(cell) && wired.contains(other.move(cell)))) {
            visible.add(fault);
          }
        }
      }
    }
    int caught = 0;
    int named = 0;
    int alone = 0;
    SimulatedOperator operator = new SimulatedOperator();
    for (Map.Entry<String, Defect> defect : defects.entrySet()) {
      RunResult result = operator.run("pattern lines\nask look", panel, defect.getKey());
      assertThat(result.verdict())
          .as("%s on %s", defect.getKey(), panel.name())
          .isEqualTo(visible.contains(defect.getKey()) ? Verdict.FAIL : Verdict.PASS);
      List<String> causes = result.steps().get(0).causes();
      boolean right = causes.contains(defect.getValue().describe(panel));
      caught += result.verdict() == Verdict.FAIL ? 1 : 0;
      named += right ? 1 : 0;
      alone += right && causes.size() == 1 ? 1 : 0;
    }
    return new Count(
        defects.size(), visible.size(), caught, named, alone, operator.looks / defects.size());
  }
}
