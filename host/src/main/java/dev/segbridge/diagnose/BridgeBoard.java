package dev.segbridge.diagnose;

import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.chip.spec.Supply;
import java.util.Optional;

/**
 * The common board of a kind of bridge.
 *
 * @param signals the voltage of an output that is driven high
 * @param lowSupplyLabel the label of its 3.3 V pin; empty if that pin is too weak for a panel
 */
record BridgeBoard(String title, String variant, Supply signals, Optional<String> lowSupplyLabel) {

  static BridgeBoard of(BridgeKind kind, Supply given) {
    return switch (kind.name()) {
      case "serial" -> new BridgeBoard("Arduino", "Nano or Uno", Supply.HIGH_5V, Optional.empty());
      case "ft232h" ->
          new BridgeBoard("FT232H", "breakout board", Supply.LOW_3V3, Optional.of("3.3V or 3V"));
      case "ch341" -> new BridgeBoard("CH341A", "black board", Supply.HIGH_5V, Optional.of("3.3V"));
      case "uart" ->
          new BridgeBoard(
              "USB-UART",
              "any adapter",
              given.isKnown() ? given : Supply.HIGH_5V,
              Optional.empty());
      default -> throw new IllegalArgumentException("no board is described for " + kind.name());
    };
  }

  /** The chip's supply. If none was given, it is the one that suits the board's signals. */
  Supply chipSupply(Supply given) {
    return given.isKnown() ? given : signals;
  }

  /** The label of the pin that can supply the chip; empty if it needs a separate supply. */
  Optional<String> supplyLabel(Supply given) {
    if (chipSupply(given).equals(Supply.HIGH_5V)) {
      return Optional.of("5V");
    }
    return chipSupply(given).equals(Supply.LOW_3V3) ? lowSupplyLabel : Optional.empty();
  }
}
