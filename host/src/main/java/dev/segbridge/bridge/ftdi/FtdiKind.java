package dev.segbridge.bridge.ftdi;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.usb.UsbBus;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Supply;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** {@code ft232h[:ID][/B]}. AD0 is the clock that times every wait, so it stays unconnected. */
public final class FtdiKind extends BridgeKind {

  @Override
  public String name() {
    return "ft232h";
  }

  @Override
  public Map<String, Integer> pins() {
    return numbered("AD", 1, 7);
  }

  /** Most boards print FTDI's name for the pin. Adafruit's leaves out the A. */
  @Override
  public Optional<String> boardLabel(int pin) {
    return Optional.of(pinName(pin) + " or D" + pin);
  }

  @Override
  protected List<String> defaultPins(ChipType chip) {
    return chip.hasClock() ? List.of("AD4", "AD5", "AD6", "AD7") : List.of("AD1");
  }

  @Override
  public String voltages(Supply supply) {
    return supply.differsFrom(Supply.LOW_3V3)
        ? "With a supply of "
            + supply
            + " every pin is open drain: pull each wire up to "
            + supply
            + " with 4.7 kOhm. Leave AD0 unconnected."
        : "The outputs are 3.3 V, so supply the chip with 3.3 V; for a chip on 5 V, give --vdd 5. Leave AD0 unconnected.";
  }

  @Override
  public boolean opensDrain(Wiring wiring) {
    return wiring.supply().differsFrom(Supply.LOW_3V3) || super.opensDrain(wiring);
  }

  @Override
  public List<String> warnings(Wiring wiring) {
    if (wiring.supply().millivolts() > 5_500) {
      return List.of(
          "The FT232H's pins take 5 V signals, not "
              + wiring.supply()
              + ". Supply the chip with 5 V, or use a level shifter.");
    }
    if (wiring.supply().isKnown() || opensDrain(wiring)) {
      return List.of();
    }
    ChipType chip = wiring.chip();
    return List.of(
        "The FT232H drives 3.3 V, and an "
            + chip.title()
            + " on 5 V needs "
            + Math.round(50 * chip.facts().highThreshold()) / 10.0
            + " V. Give --vdd 5 for open drain (with pull-ups to 5 V), or --vdd 3.3 if that is the chip's supply.");
  }

  @Override
  public Bridge open(String argument, Wiring wiring) {
    String upper = argument.toUpperCase(Locale.ROOT);
    int port = upper.endsWith("/B") ? 1 : 0;
    String id =
        port == 1 || upper.endsWith("/A") ? argument.substring(0, argument.length() - 2) : argument;
    return UsbBus.open(name(), id, port).into(pipe -> new FtdiBridge(pipe, wiring));
  }
}
