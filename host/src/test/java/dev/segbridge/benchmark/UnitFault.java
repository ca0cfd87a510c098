package dev.segbridge.benchmark;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.panel.Panel;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What is wrong with one unit of the camera's benchmark.
 *
 * @param bridge the value of --bridge that simulates it
 * @param affected the cells that may be named as wrong
 */
record UnitFault(String bridge, Set<Cell> affected) {
  enum Kind {
    GOOD("good"),
    DEAD("dead"),
    STUCK("stuck on"),
    SHORTED("shorted"),
    HALF_BRIGHT("at most 50 % bright"),
    HALF_MISSING("half missing"),
    SLIGHTLY_DIM("60 % bright"),
    SLIGHTLY_MISSING("30 % missing");

    static final List<Kind> PLAIN = List.of(DEAD, STUCK, SHORTED, HALF_BRIGHT, HALF_MISSING);
    static final List<Kind> SLIGHT = List.of(SLIGHTLY_DIM, SLIGHTLY_MISSING);

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  static UnitFault random(Kind kind, Panel panel, SplittableRandom random) {
    List<Cell> cells = List.copyOf(panel.cells());
    Cell cell = cells.get(random.nextInt(cells.size()));
    Function<String, UnitFault> atCell =
        form ->
            new UnitFault("sim:" + form.formatted(panel.chip().pinout().name(cell)), Set.of(cell));
    return switch (kind) {
      case GOOD -> new UnitFault("sim", Set.of());
      case DEAD -> atCell.apply("dead=%s");
      case STUCK -> atCell.apply("stuck=%s");
      case SHORTED -> shorted(panel, cells, random);
      case HALF_BRIGHT ->
          atCell.apply("dim=%s:0." + (random.nextBoolean() ? 50 : random.nextInt(10, 50)));
      case HALF_MISSING -> atCell.apply("partial=%s:0.5");
      case SLIGHTLY_DIM -> atCell.apply("dim=%s:0.6");
      case SLIGHTLY_MISSING -> atCell.apply("partial=%s:0.3");
    };
  }

  /** Joins the lines of two cells that share their other line, so that the short can be seen. */
  private static UnitFault shorted(Panel panel, List<Cell> cells, SplittableRandom random) {
    while (true) {
      Cell one = cells.get(random.nextInt(cells.size()));
      Cell other = cells.get(random.nextInt(cells.size()));
      boolean commons = one.seg() == other.seg();
      if (commons != (one.com() == other.com())) {
        DriveLine first = new DriveLine(commons, commons ? one.com() : one.seg());
        DriveLine second = new DriveLine(commons, commons ? other.com() : other.seg());
        Pinout pinout = panel.chip().pinout();
        return new UnitFault(
            "sim:short=" + pinout.name(first) + "+" + pinout.name(second),
            cells.stream()
                .filter(cell -> first.carries(cell) || second.carries(cell))
                .collect(Collectors.toSet()));
      }
    }
  }

  boolean isNamedBy(Set<Cell> wrong) {
    return !wrong.isEmpty() && affected.containsAll(wrong);
  }
}
