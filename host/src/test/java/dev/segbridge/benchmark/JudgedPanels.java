package dev.segbridge.benchmark;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.panel.file.Panels;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** The panels on which the camera's judging is measured. LED and LCD panels take turns. */
final class JudgedPanels {
  private static final List<String> SEVEN = List.of("a", "b", "c", "d", "e", "f", "g", "dp");
  private static final List<String> FOURTEEN =
      List.of("a", "b", "c", "d", "e", "f", "g1", "g2", "h", "j", "k", "l", "m", "n", "dp");

  private JudgedPanels() {}

  static List<Panel> all() {
    return List.of(
        Panels.load("weact-clock"),
        Panels.load("pdc-6x1"),
        Panels.load("dvd-front"),
        scrambled("bl55077", SEVEN, 2, 9, 16),
        Panels.load("tx3-box"),
        scrambled("ht1621", FOURTEEN, 1, 8, 8),
        scrambled("fzh181", SEVEN, 2, 4, 6),
        Panel.reference(Chips.named("bl55077"), Settings.DEFAULTS));
  }

  private static Panel scrambled(
      String chipName, List<String> segments, int rows, int digitsARow, int icons) {
    ChipType chip = Chips.named(chipName);
    List<Cell> cells = chip.matrix(Settings.DEFAULTS).cells();
    Collections.shuffle(cells, new Random(1));
    Iterator<Cell> free = cells.iterator();
    String name = chipName + "-" + rows + "x" + digitsARow;
    PanelBuilder builder = new PanelBuilder(chip);
    for (int digit = 0; digit < rows * digitsARow; digit++) {
      builder.row(digit, 1 + digit / digitsARow);
      for (String segment : segments) {
        builder.segment(new PanelBuilder.Segment(digit, segment), free.next(), name);
      }
    }
    for (int icon = 1; icon <= icons; icon++) {
      builder.icon("i" + icon, free.next(), name);
    }
    return builder.build(name, "", Settings.DEFAULTS, name);
  }
}
