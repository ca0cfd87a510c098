package dev.segbridge.bridge;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.PinProgram;
import java.util.List;

/** Which of a bridge's pins each wire of a chip is on, in the order of the chip's wires. */
public record Wiring(ChipType chip, List<Integer> pins, Supply supply) {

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
