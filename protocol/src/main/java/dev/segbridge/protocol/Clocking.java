package dev.segbridge.protocol;

/**
 * How bits are clocked. In each bit the clock falls, {@code holdNanos} pass, the data changes,
 * {@code setupNanos} pass, the clock rises, and {@code highNanos} pass. All three are minimums.
 */
public record Clocking(
    int clock, int data, boolean openDrain, Ack ack, int holdNanos, int setupNanos, int highNanos) {

  /** The extra clock after each byte that is shifted out. */
  public enum Ack {
    NONE,
    /** Data is released, and sampled at the end of the high phase, as in I2C. */
    WHILE_HIGH,
    /** Data is released, sampled half-way through the low phase, then held low. */
    WHILE_LOW
  }

  public Clocking withOpenDrain() {
    return new Clocking(clock, data, true, ack, holdNanos, setupNanos, highNanos);
  }

  Clocking onPins(int[] pins) {
    return new Clocking(pins[clock], pins[data], openDrain, ack, holdNanos, setupNanos, highNanos);
  }

  Level high() {
    return openDrain ? Level.RELEASED : Level.HIGH;
  }

  void write(Pins pins, boolean bit) {
    fall(pins, bit ? high() : Level.LOW);
    pins.pause(setupNanos);
    rise(pins);
  }

  void read(Pins pins) {
    fall(pins, Level.RELEASED);
    pins.pause(setupNanos);
    rise(pins);
    pins.sample(data);
  }

  void acknowledge(Pins pins) {
    if (ack == Ack.WHILE_HIGH) {
      read(pins);
    } else if (ack == Ack.WHILE_LOW) {
      fall(pins, Level.RELEASED);
      pins.pause(setupNanos / 2);
      pins.sample(data);
      pins.drive(data, Level.LOW);
      pins.pause(setupNanos - setupNanos / 2);
      rise(pins);
    }
  }

  private void fall(Pins pins, Level dataLevel) {
    pins.drive(clock, Level.LOW);
    pins.pause(holdNanos);
    pins.drive(data, dataLevel);
  }

  private void rise(Pins pins) {
    pins.drive(clock, high());
    pins.pause(highNanos);
  }
}
