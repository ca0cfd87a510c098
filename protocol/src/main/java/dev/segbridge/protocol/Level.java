package dev.segbridge.protocol;

/** What a bridge does with a pin. Open drain is {@link #LOW} and {@link #RELEASED}. */
public enum Level {
  LOW,
  HIGH,
  /** An input, pulled up. */
  RELEASED
}
