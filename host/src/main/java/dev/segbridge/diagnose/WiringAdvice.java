package dev.segbridge.diagnose;

import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.driver.Capability;
import dev.segbridge.session.Setup;
import java.util.ArrayList;
import java.util.List;

/**
 * How to connect one wire of a chip: the bridge's pin, and a note such as which pull-up it needs.
 */
public record WiringAdvice(String wire, String pin, String note) {
  /** The advice for each bus wire, then for ground and the supply. */
  public static List<WiringAdvice> of(Setup setup) {
    Wiring wiring = setup.wiring();
    ChipType chip = wiring.chip();
    BridgeKind kind = setup.bridge().kind();
    List<WiringAdvice> advice = new ArrayList<>();
    for (int wire = 0; wire < chip.wires().size(); wire++) {
      advice.add(
          new WiringAdvice(
              chip.wires().get(wire),
              kind.pinName(wiring.pins().get(wire)),
              pullUp(kind, wiring, wire)));
    }
    advice.add(new WiringAdvice("GND", "GND", "the two must share their ground"));
    advice.add(
        new WiringAdvice(
            "VDD",
            "supply",
            "an input counts as high from " + chip.facts().highThreshold() + " x VDD"));
    return advice;
  }

  private static String pullUp(BridgeKind kind, Wiring wiring, int wire) {
    boolean carriesAnswers =
        wiring.pins().get(wire) == wiring.dataPin() && wiring.chip().has(Capability.class);
    if (carriesAnswers || kind.opensDrain(wiring)) {
      return "pull up to the chip's supply with 4.7 kOhm";
    }
    return wire == 0 && kind.floatsAtStart()
        ? "pull up with 4.7 kOhm: it floats while the board starts"
        : "no pull-up needed";
  }
}
