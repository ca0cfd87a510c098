package dev.segbridge.mapping.camera;

import dev.segbridge.camera.CellMap;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.OutlineBuilder;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The panel that a cell map shows.
 *
 * @param mounting "upright", "upside down" or "on its side"
 * @param warnings what was assumed, and what a person should check
 */
record GlassMap(Panel panel, String mounting, List<String> warnings) {
  private static final String PLACE = "The camera's map";

  /** More blobs than this are noise, and looking for digits among them would take long. */
  private static final int MOST_BLOBS = 5000;

  /**
   * Names every cell of the map, and gives it its outline.
   *
   * @throws CameraException with the cause, if the shapes are in doubt
   */
  static GlassMap read(
      CellMap map, ChipType chip, Settings settings, String name, Orientation.Asker asker)
      throws InterruptedException {
    BlobMap blobs = new BlobMap(map);
    if (blobs.all().isEmpty() || blobs.all().size() > MOST_BLOBS) {
      throw new CameraException(
          "The camera sees no clear segments. Point it at the panel, move it closer, and focus it.");
    }
    List<String> warnings = new ArrayList<>();
    Layout layout = Orientation.read(blobs, DigitFinder.find(blobs), asker, warnings);
    warnings.addAll(LayoutCheck.run(blobs, layout, chip.pinout()));
    Panel wired = wiring(layout, chip).build(name, "", settings, PLACE);
    OutlineTracer tracer = new OutlineTracer(blobs, levelRows(layout));
    Map<Cell, Outline> traced = new TreeMap<>();
    wired.cells().forEach(cell -> traced.put(cell, tracer.trace(cell)));
    return new GlassMap(
        withOutlines(wired, traced), Orientation.describe(layout.right()), warnings);
  }

  static String iconName(int index) {
    return "icon" + (index + 1);
  }

  private static PanelBuilder wiring(Layout layout, ChipType chip) {
    PanelBuilder builder = new PanelBuilder(chip);
    for (int i = 0; i < layout.positions().size(); i++) {
      int index = i;
      Layout.Position position = layout.positions().get(index);
      builder.row(index, position.row());
      for (Cell cell : position.digit().cells()) {
        builder.tied(
            position.digit().barsOf(cell).stream()
                .map(bar -> new PanelBuilder.Segment(index, bar))
                .toList(),
            cell,
            PLACE);
      }
      position
          .marks()
          .forEach(
              (mark, cells) ->
                  builder.segment(new PanelBuilder.Segment(index, mark), cells, PLACE));
    }
    List<Cell> icons = layout.icons();
    for (int index = 0; index < icons.size(); index++) {
      builder.icon(iconName(index), icons.get(index), PLACE);
    }
    return builder;
  }

  /** The line through a row's digits is longer than their bars, so it gives a truer direction. */
  private static Offset levelRows(Layout layout) {
    Offset sum = layout.right();
    List<Layout.Position> positions = layout.positions();
    for (int i = 1; i < positions.size(); i++) {
      Offset step =
          positions
              .get(i)
              .digit()
              .frame()
              .at(0, 1)
              .minus(positions.get(i - 1).digit().frame().at(0, 1));
      if (step.unit().dot(layout.right()) > Math.cos(Math.toRadians(3))) {
        sum = sum.plus(step);
      }
    }
    return sum.unit();
  }

  /** Gives each cell's first element its outline, with the top left of the glass at 0,0. */
  private static Panel withOutlines(Panel wired, Map<Cell, Outline> traced) {
    Outline.Bounds glass = Outline.Bounds.of(traced.values());
    OutlineBuilder outlines = new OutlineBuilder(wired);
    traced.forEach(
        (cell, outline) ->
            outlines.add(
                wired.namesOf(Set.of(cell)).get(0),
                outline.map(
                    point -> new Outline.Point(point.x() - glass.left(), point.y() - glass.top())),
                PLACE));
    return outlines.build();
  }
}
