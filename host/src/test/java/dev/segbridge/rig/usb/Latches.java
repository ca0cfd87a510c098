package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.protocol.Level;

/** Puts an adapter's pin states on a board. */
final class Latches {
  private Latches() {}

  static void drive(SimulatedBoard board, int low, int high) {
    for (int pin = 0; pin < 8; pin++) {
      board.drive(
          pin,
          (low >> pin & 1) != 0 ? Level.LOW : (high >> pin & 1) != 0 ? Level.HIGH : Level.RELEASED);
    }
  }
}
