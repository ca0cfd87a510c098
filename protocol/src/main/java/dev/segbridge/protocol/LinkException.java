package dev.segbridge.protocol;

/** The link could not carry out a request. */
public final class LinkException extends Exception {

  /** What went wrong. After all but the last two, the program may have run once. */
  public enum Cause {
    /** Nothing came back. */
    SILENT,
    /** Bytes came back, but no sound reply among them. */
    GARBLED,
    /** The port itself failed. */
    DISCONNECTED,
    /** The bridge has restarted, or was taken over, since it was greeted. */
    RESET,
    /** The bridge answered with an error, or speaks another version. */
    REFUSED,
    TOO_LARGE
  }

  private final Cause kind;

  LinkException(Cause kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Cause kind() {
    return kind;
  }
}
