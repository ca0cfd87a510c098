package dev.segbridge.error;

/** The request itself is wrong, and no pin has moved for it. The command line exits with 2. */
public final class InputException extends SegbridgeException {

  public InputException(String message) {
    super(message, null);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
