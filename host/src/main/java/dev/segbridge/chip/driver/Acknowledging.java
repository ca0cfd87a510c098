package dev.segbridge.chip.driver;

/** The driver of a chip that acknowledges each byte. */
public interface Acknowledging extends Capability {
  /** Sends something that does not change the picture, and fails if it is not acknowledged. */
  void ping();
}
