package dev.segbridge.error;

/** The bridge works, but the chip answered wrongly or not at all. The command line exits with 1. */
public final class ChipException extends SegbridgeException {

  public ChipException(String message) {
    super(message, null);
  }
}
