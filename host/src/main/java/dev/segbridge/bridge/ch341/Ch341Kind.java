package dev.segbridge.bridge.ch341;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.usb.UsbBus;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code ch341[:ID]}. The default pins are those on the header of the common black board. */
public final class Ch341Kind extends BridgeKind {
  /** The black board's header. D1, D2 and D4 are connected to nothing there. */
  private static final Map<Integer, String> HEADER = Map.of(0, "CS", 3, "CLK", 5, "MOSI");

  /** D0 to D5 are pins 15 to 20 of the package. */
  private static final int D0_PACKAGE_PIN = 15;

  @Override
  public String name() {
    return "ch341";
  }

  @Override
  public Map<String, Integer> pins() {
    return numbered("D", 0, 5);
  }

  @Override
  public Optional<String> boardLabel(int pin) {
    return Optional.ofNullable(HEADER.get(pin));
  }

  @Override
  protected List<String> defaultPins(ChipType chip) {
    return chip.wires().size() <= 2 ? List.of("D3", "D5") : List.of("D0", "D3", "D5", "D1");
  }

  @Override
  public void check(String argument, Wiring wiring) {
    if (!wiring.chip().hasClock()) {
      throw new InputException(
          "In GPIO mode a CH341A cannot time the "
              + wiring.chip().title()
              + "'s 52 us bits. Move its jumper to pins 2-3 (UART mode),"
              + " plug it in again, wire SDA to TX, and use --bridge uart:PORT.");
    }
    if (wiring.dataPin() == 0 || wiring.start().equals(OptionalInt.of(0))) {
      throw new InputException(
          "--pins: D0 cannot be read on the common boards, where an LED hangs on it. Put "
              + (wiring.dataPin() == 0 ? wiring.chip().bus().dataWire() : Wiring.START)
              + " on another pin.");
    }
  }

  @Override
  public String voltages(Supply supply) {
    return "The common black board drives 5 V signals, even beside its 3.3 V pin. Supply the chip with 5 V.";
  }

  @Override
  public List<String> warnings(Wiring wiring) {
    List<String> warnings = new ArrayList<>();
    if (wiring.supply().differsFrom(Supply.HIGH_5V)) {
      warnings.add(voltages(wiring.supply()));
    }
    List<String> wires = wiring.chip().wires();
    List<String> connections = new ArrayList<>();
    for (int wire = 0; wire < wires.size(); wire++) {
      int pin = wiring.pins().get(wire);
      connections.add(wires.get(wire) + " to " + boardLabel(pin).orElse(pinName(pin)));
      if (boardLabel(pin).isEmpty()) {
        warnings.add(
            wires.get(wire)
                + " is on "
                + pinName(pin)
                + ", which reaches no header on the black CH341A board. Solder its wire to pin "
                + (D0_PACKAGE_PIN + pin)
                + " of the CH341A, or use a board that has "
                + pinName(pin)
                + ".");
      }
    }
    if (wires.contains("SCL") || wires.contains("SDA")) {
      warnings.add(
          "The pins marked SCL and SDA on a CH341A board are not used. Connect the chip's "
              + String.join(" and ", connections)
              + ".");
    }
    return warnings;
  }

  @Override
  public Bridge open(String argument, Wiring wiring) {
    return UsbBus.open(name(), argument, 0).into(Ch341Bridge::new);
  }
}
