package dev.segbridge.bridge;

import static java.util.Objects.requireNonNull;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One kind of bridge, as {@code --bridge} names it. */
public abstract class BridgeKind {

  /** The word before the colon. */
  public abstract String name();

  /** The pins that may be used, by name, with the number that programs use for each. */
  public abstract Map<String, Integer> pins();

  /** In the order of the chip's wires; there may be more than it has. */
  protected abstract List<String> defaultPins(ChipType chip);

  /**
   * Refuses what this bridge cannot do, before anything is opened.
   *
   * @param argument what follows the colon
   */
  public void check(String argument, Wiring wiring) {}

  public abstract Bridge open(String argument, Wiring wiring);

  /** Describes the voltages that the bridge drives, and which chip supplies they suit. */
  public abstract String voltages(Supply supply);

  /** Whether the bridge never drives a wire high, so that every wire needs a pull-up. */
  public boolean opensDrain(Wiring wiring) {
    return wiring.chip().bus().openDrain();
  }

  /** Whether the pins have no pull-up while the bridge starts, so that a chip may receive noise. */
  public boolean floatsAtStart() {
    return false;
  }

  public final String pinName(int pin) {
    return pins().entrySet().stream()
        .filter(named -> named.getValue() == pin)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  /**
   * The label that the common boards print beside this pin. It is empty if they connect the pin to
   * no header, so that a wire must be soldered to the chip itself.
   */
  public Optional<String> boardLabel(int pin) {
    return Optional.of(pinName(pin));
  }

  /**
   * Warnings that this wiring could damage the chip, or that the chip may not receive its signals.
   */
  public List<String> warnings(Wiring wiring) {
    return List.of();
  }

  /** The default wiring, changed by {@code overrides} such as "STB=D2,CLK=D3". */
  public final Wiring wire(ChipType chip, String overrides, Supply supply) {
    List<String> chosen = new ArrayList<>(defaultPins(chip).subList(0, chip.wires().size()));
    for (Map.Entry<String, String> given : chip.parsePins(overrides).entrySet()) {
      chosen.set(
          chip.wires().indexOf(given.getKey()),
          Names.pick(given.getValue(), pins().keySet(), "a free pin of the " + name() + " bridge"));
    }
    List<Integer> numbers = new ArrayList<>();
    for (int wire = 0; wire < chosen.size(); wire++) {
      int first = chosen.indexOf(chosen.get(wire));
      if (first != wire) {
        throw new InputException(
            "--pins: "
                + chip.wires().get(first)
                + " and "
                + chip.wires().get(wire)
                + " are both on "
                + chosen.get(wire)
                + ". Give each wire its own pin.");
      }
      numbers.add(requireNonNull(pins().get(chosen.get(wire))));
    }
    return new Wiring(chip, numbers, supply);
  }

  /** Pins such as D2 to D7, each numbered as it is named. */
  protected static Map<String, Integer> numbered(String prefix, int first, int last) {
    Map<String, Integer> pins = new LinkedHashMap<>();
    for (int pin = first; pin <= last; pin++) {
      pins.put(prefix + pin, pin);
    }
    return pins;
  }
}
