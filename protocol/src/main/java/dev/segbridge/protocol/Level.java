package dev.segbridge.protocol;

/** The state in which a bridge holds a pin. Open drain uses {@link #LOW} and {@link #RELEASED}. */
public enum Level {
  LOW,
  HIGH,
  /** An input, pulled up. */
  RELEASED
}
