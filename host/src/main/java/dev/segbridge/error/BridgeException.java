package dev.segbridge.error;

/** The bridge or fixture failed, which says nothing of the panel. The command line exits with 3. */
public final class BridgeException extends SegbridgeException {

  public BridgeException(String message) {
    super(message, null);
  }

  public BridgeException(String message, Throwable cause) {
    super(message, cause);
  }
}
