package dev.segbridge.chip.spec;

import java.util.List;

/**
 * The wires between a bridge and a chip.
 *
 * @param wires their names; programs and models number the wires in this order
 * @param clockWire the wire that clocks data in; empty if there is none
 * @param dataWire the wire that carries data to the chip, and any answer from it
 * @param openDrain true if the wires are never driven high, so that each one needs a pull-up
 */
public record BusSpec(List<String> wires, String clockWire, String dataWire, boolean openDrain) {
  /** SCL and SDA, as on I2C. */
  public static final BusSpec TWO_WIRE = new BusSpec(List.of("SCL", "SDA"), "SCL", "SDA", true);

  /** A bus whose wires the host drives both high and low. */
  public static BusSpec pushPull(List<String> wires, String clockWire, String dataWire) {
    return new BusSpec(wires, clockWire, dataWire, false);
  }
}
