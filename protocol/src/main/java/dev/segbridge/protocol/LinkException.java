package dev.segbridge.protocol;

/** The link could not carry out a request. */
public final class LinkException extends Exception {

  /** What went wrong. With any cause but the last two, the program may have run once. */
  public enum Cause {
    /** Nothing came back. */
    SILENT,
    /** Bytes came back, but they held no valid reply. */
    GARBLED,
    /** The port itself failed. */
    DISCONNECTED,
    /** Since our HELLO, the bridge has restarted or another host has connected to it. */
    RESET,
    /** The bridge answered with an error, or uses another protocol version. */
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
