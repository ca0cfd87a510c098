package dev.segbridge.bridge;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.PinProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Which of a bridge's pins each wire is on.
 *
 * @param pins in the order of the chip's wires
 * @param power the output that switches the unit's supply on while it is low
 * @param start the input that a lid or a pedal pulls low
 */
public record Wiring(
    ChipType chip, List<Integer> pins, Supply supply, OptionalInt power, OptionalInt start) {
  public static final String POWER = "POWER";
  public static final String START = "START";

  public Wiring(ChipType chip, List<Integer> pins, Supply supply) {
    this(chip, pins, supply, OptionalInt.empty(), OptionalInt.empty());
  }

  /** The pins of the chip's wires, of POWER and of START. */
  public List<Integer> allPins() {
    List<Integer> all = new ArrayList<>(pins);
    power.ifPresent(all::add);
    start.ifPresent(all::add);
    return all;
  }

  /** Moves a program from the chip's wire numbers to the bridge's pins. */
  public PinProgram place(PinProgram program) {
    int[] numbers = new int[pins.size()];
    for (int wire = 0; wire < numbers.length; wire++) {
      numbers[wire] = pins.get(wire);
    }
    return program.map(op -> op.onPins(numbers));
  }

  public int dataPin() {
    return pins.get(chip.wires().indexOf(chip.bus().dataWire()));
  }
}
