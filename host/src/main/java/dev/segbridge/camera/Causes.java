package dev.segbridge.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.inspect.Diagnosis;
import dev.segbridge.panel.Defect;
import dev.segbridge.panel.Panel;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names the defects behind a unit's faults, with their drive lines and pins. */
final class Causes {
  private Causes() {}

  static List<String> of(Panel panel, Baseline baseline, List<FaultFinder.Fault> faults) {
    List<Finding> findings = FaultFinder.byCell(baseline, faults);
    if (!findings.stream().allMatch(Finding::lightsWeakly)) {
      return Diagnosis.causes(panel, observations(baseline, faults));
    }
    if (findings.size() == 1) {
      Finding only = findings.get(0);
      return List.of(
          Defect.segment(panel, only.cell())
              + (only.kind() == Finding.Kind.DIM ? " dim" : " partly missing"));
    }
    return Diagnosis.linesHolding(
        findings.stream().map(Finding::cell).collect(Collectors.toCollection(TreeSet::new)), panel);
  }

  /** What a person would have reported for each of the coded pictures. */
  static List<Diagnosis.Observation> observations(
      Baseline baseline, List<FaultFinder.Fault> faults) {
    List<Set<Cell>> lit = baseline.codes().litCells();
    return IntStream.range(0, lit.size())
        .mapToObj(
            picture ->
                new Diagnosis.Observation(
                    lit.get(picture),
                    faults.stream()
                        .filter(fault -> fault.wrongPictures().test(picture))
                        .map(fault -> fault.finding().cell())
                        .collect(Collectors.toSet())))
        .toList();
  }
}
