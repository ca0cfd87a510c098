package dev.segbridge.protocol;

/** The bytes of a pin program (specification, "Operations"). */
final class Opcodes {
  static final int CLOCKING = 0x01;
  static final int SHIFT_OUT = 0x02;
  static final int SHIFT_IN = 0x03;
  static final int UART = 0x04;
  static final int WAIT = 0x05;
  static final int WAIT_MICROS = 0x06;

  // These four carry the pin in their low three bits.
  static final int LOW = 0x10;
  static final int HIGH = 0x18;
  static final int RELEASE = 0x20;
  static final int SAMPLE = 0x28;

  /** Carries a count of {@link #SHORT_NANOS} in its low seven bits. */
  static final int WAIT_SHORT = 0x80;

  static final int TICK_NANOS = 10;
  static final int SHORT_NANOS = 100;

  /** Bit 0 of a flags byte. Bits 1 and 2 are the acknowledge mode or the parity. */
  static final int OPEN_DRAIN = 1;

  static final int MIN_UART_TICKS = 800;

  private Opcodes() {}
}
