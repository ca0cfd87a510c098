package dev.segbridge.protocol;

/** The hardware under a pin program: eight pins and a clock. */
public interface Pins {
  int COUNT = 8;

  void drive(int pin, Level level);

  /** Waits at least this long. */
  void pause(long nanos);

  /** Appends the pin's level to the program's result. */
  void sample(int pin);

  /**
   * Sends levels on one pin, each for exactly {@code bitNanos}. The pin stays at the last level.
   */
  default void stream(int pin, Level high, Bits levels, int bitNanos) {
    for (int i = 0; i < levels.length(); i++) {
      drive(pin, levels.get(i) ? high : Level.LOW);
      pause(bitNanos);
    }
  }
}
