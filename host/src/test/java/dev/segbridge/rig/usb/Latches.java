package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.protocol.Level;

/** Whatever is connected to an adapter's eight pins. */
interface Latches {
  /** Each argument is a mask of the pins that are driven to that level. */
  void drive(int low, int high);

  boolean isHigh(int pin);

  default void pause(long nanos) {}

  static Latches of(SimulatedBoard board) {
    return new Latches() {
      @Override
      public void drive(int low, int high) {
        for (int pin = 0; pin < 8; pin++) {
          Level unlessLow = (high >> pin & 1) != 0 ? Level.HIGH : Level.RELEASED;
          board.drive(pin, (low >> pin & 1) != 0 ? Level.LOW : unlessLow);
        }
      }

      @Override
      public boolean isHigh(int pin) {
        return board.isHigh(pin);
      }

      @Override
      public void pause(long nanos) {
        board.pause(nanos);
      }
    };
  }
}
