package dev.segbridge.bridge.usb;

import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Pins;

/**
 * Pins that are controlled by a level register and a direction register, as on the FTDI parts and
 * the CH341.
 */
public abstract class LatchedPins implements Pins {

  /** A released wire reaches 0.8 of the supply in this time, through 10 kOhm into 100 pF. */
  private static final int RISE_NANOS = 1_700;

  protected int levels;
  protected int outputs;

  protected abstract void writeLevels();

  protected abstract void writeDirections();

  /**
   * Allows a released wire time to rise, so that a pulse width counts from when it is really high.
   */
  @Override
  public final void drive(int pin, Level level) {
    boolean wasLow = ((outputs & ~levels) >> pin & 1) != 0;
    change(pin, level);
    if (wasLow && level == Level.RELEASED) {
      pause(RISE_NANOS);
    }
  }

  /** The level is set before the direction, so a pin never becomes an output at its old level. */
  protected final void change(int pin, Level level) {
    int mask = 1 << pin;
    if (level != Level.RELEASED && ((levels & mask) != 0) != (level == Level.HIGH)) {
      levels ^= mask;
      writeLevels();
    }
    if (((outputs & mask) != 0) == (level == Level.RELEASED)) {
      outputs ^= mask;
      writeDirections();
    }
  }
}
