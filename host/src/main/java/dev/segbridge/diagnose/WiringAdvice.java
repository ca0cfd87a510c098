package dev.segbridge.diagnose;

import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.chip.driver.Capability;
import dev.segbridge.session.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How to connect one wire of a chip.
 *
 * @param pin the bridge's pin, as {@code --pins} names it
 * @param label what the common boards print beside that pin; empty if it is on no header
 * @param pullUp whether the wire needs a resistor to the chip's supply
 */
public record WiringAdvice(
    String wire, String pin, Optional<String> label, boolean pullUp, String note) {

  /**
   * The advice for each bus wire, for POWER and START if they are given, then for ground and the
   * supply.
   */
  public static List<WiringAdvice> of(Setup setup) {
    Wiring wiring = setup.wiring();
    BridgeKind kind = setup.bridge().kind();
    List<WiringAdvice> advice = new ArrayList<>(ofBus(kind, wiring));
    advice.addAll(ofFixture(kind, wiring));
    advice.add(
        new WiringAdvice(
            "GND", "GND", Optional.of("GND"), false, "the two must share their ground"));
    advice.add(
        new WiringAdvice(
            "VDD",
            "supply",
            BridgeBoard.of(kind, wiring.supply()).supplyLabel(wiring.supply()),
            false,
            (wiring.power().isPresent() ? "through the supply switch; " : "")
                + "an input counts as high from "
                + wiring.chip().facts().highThreshold()
                + " x VDD"));
    return advice;
  }

  /** The advice for each bus wire. */
  static List<WiringAdvice> ofBus(BridgeKind kind, Wiring wiring) {
    List<WiringAdvice> advice = new ArrayList<>();
    for (int wire = 0; wire < wiring.pins().size(); wire++) {
      int pin = wiring.pins().get(wire);
      Optional<String> pullUp = pullUp(kind, wiring, wire);
      advice.add(
          new WiringAdvice(
              wiring.chip().wires().get(wire),
              kind.pinName(pin),
              kind.boardLabel(pin),
              pullUp.isPresent(),
              pullUp.orElse("no pull-up needed")));
    }
    return advice;
  }

  /** The advice for POWER and START, if they are given. */
  static List<WiringAdvice> ofFixture(BridgeKind kind, Wiring wiring) {
    List<WiringAdvice> advice = new ArrayList<>();
    wiring
        .power()
        .ifPresent(
            pin ->
                advice.add(
                    new WiringAdvice(
                        Wiring.POWER,
                        kind.pinName(pin),
                        kind.boardLabel(pin),
                        false,
                        "to a switch in the unit's supply that is on while this pin is low")));
    wiring
        .start()
        .ifPresent(
            pin ->
                advice.add(
                    new WiringAdvice(
                        Wiring.START,
                        kind.pinName(pin),
                        kind.boardLabel(pin),
                        false,
                        "to a lid or pedal that closes to ground")));
    return advice;
  }

  /** How to find the pin on the board, such as "marked MOSI". It is empty if its name is enough. */
  public String marking() {
    return label
        .map(printed -> printed.equals(pin) ? "" : "marked " + printed)
        .orElse("no header pin");
  }

  private static Optional<String> pullUp(BridgeKind kind, Wiring wiring, int wire) {
    boolean carriesAnswers =
        wiring.pins().get(wire) == wiring.dataPin() && wiring.chip().has(Capability.class);
    if (carriesAnswers || kind.opensDrain(wiring)) {
      return Optional.of("pull up to the chip's supply with 4.7 kOhm");
    }
    return wire == 0 && kind.floatsAtStart()
        ? Optional.of("pull up with 4.7 kOhm: it floats while the board starts")
        : Optional.empty();
  }
}
