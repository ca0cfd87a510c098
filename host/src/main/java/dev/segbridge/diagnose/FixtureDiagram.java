package dev.segbridge.diagnose;

import dev.segbridge.bridge.Wiring;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.diagnose.Schematic.Anchor;
import dev.segbridge.diagnose.Schematic.Style;
import java.util.List;

/** Draws POWER and START, as further rows below a wiring diagram. */
record FixtureDiagram(Schematic sheet, int boardLeft, int boardRight, String boardTitle) {
  private static final int ROW_HEIGHT = 96;
  private static final int PART_LEFT = 368;
  private static final int PART_RIGHT = 532;
  private static final int CENTRE = (PART_LEFT + PART_RIGHT) / 2;
  private static final int END = 622;

  /** Returns where the rows end. */
  int draw(int top, List<WiringAdvice> wires, Supply supply) {
    if (wires.isEmpty()) {
      return top;
    }
    int bottom = top + wires.size() * ROW_HEIGHT + 12;
    sheet.box(boardLeft, top, boardRight, bottom, "#e8eff8");
    sheet.text(
        (boardLeft + boardRight) / 2,
        top + 22,
        Style.DETAIL,
        Anchor.MIDDLE,
        "the same " + boardTitle);
    int y = top + 68;
    for (WiringAdvice wire : wires) {
      sheet.line(boardRight, y, PART_LEFT, y, Schematic.BLUE);
      sheet.terminal(boardRight, y);
      sheet.text(
          boardRight - 14,
          y + 5,
          wire.label().isPresent() ? Style.PIN : Style.WARNING,
          Anchor.END,
          wire.label().orElse(wire.pin() + ": " + wire.marking()));
      sheet.text(boardRight + 24, y - 7, Style.PIN, Anchor.START, wire.wire());
      if (wire.wire().equals(Wiring.POWER)) {
        drawSupplySwitch(y, supply);
      } else {
        drawContact(y);
      }
      y += ROW_HEIGHT;
    }
    return bottom + 24;
  }

  private void drawSupplySwitch(int y, Supply supply) {
    sheet.supply(CENTRE, y - 22, "+" + supply);
    sheet.line(PART_RIGHT, y, END, y, Schematic.RED);
    drawPart(y, "supply switch", "on while POWER is low");
    sheet.text(END + 8, y + 5, Style.PIN, Anchor.START, "VDD and its pull-ups");
  }

  private void drawContact(int y) {
    sheet.line(PART_RIGHT, y, END, y, Schematic.BLACK);
    sheet.ground(END, y);
    drawPart(y, "lid or pedal", "normally open contact");
  }

  private void drawPart(int y, String name, String detail) {
    sheet.box(PART_LEFT, y - 22, PART_RIGHT, y + 22, "#fdf3dc");
    sheet.text(CENTRE, y - 3, Style.PIN, Anchor.MIDDLE, name);
    sheet.text(CENTRE, y + 13, Style.DETAIL, Anchor.MIDDLE, detail);
  }
}
