package dev.segbridge.decode;

import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Ram;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Follows a model's picture from one transaction to the next, and reports its readings. */
final class ReadingTracker {
  private final Panel panel;
  private final ChipModel model;
  private final Consumer<Reading> readings;
  private final SettledPictures<Set<Cell>> pictures = new SettledPictures<>(Set.of(), this::report);
  private final Map<OptionalInt, Panel> panelsByMode = new HashMap<>();

  /** The panel on which the current picture was drawn. */
  private Panel drawnOn;

  private List<String> reported = List.of();

  ReadingTracker(Panel panel, ChipModel model, Consumer<Reading> readings) {
    this.panel = panel;
    this.model = model;
    this.readings = readings;
    drawnOn = panel;
  }

  /** Takes the effect of a transaction that has just ended, and says whether it wrote RAM. */
  boolean transaction(long start, long end) {
    Panel now =
        panelsByMode.computeIfAbsent(
            model.activeCommons(), commons -> Decoder.inMode(panel, commons));
    Ram.Writes writes = model.ram().takeWrites();
    Set<Cell> lit = model.shown();
    if (!writes.cells().isEmpty() || !lit.equals(pictures.picture())) {
      boolean draws = !lit.isEmpty() && (writes.anyOne() || !pictures.picture().containsAll(lit));
      pictures.add(new SettledPictures.Update<>(start, end, writes.cells(), draws, lit));
    }
    drawnOn = now;
    return !writes.cells().isEmpty();
  }

  void finish(long time) {
    pictures.finish(time);
  }

  /** A change in cells that the panel does not have is no new reading. */
  private void report(Set<Cell> lit, long time) {
    List<String> names = drawnOn.namesOf(lit);
    if (!names.equals(reported)) {
      reported = names;
      readings.accept(
          new Reading(
              time, Lettering.read(drawnOn, lit), names, Lettering.readFields(drawnOn, lit)));
    }
  }
}
