package dev.segbridge.session;

/** What a fixture's START input reads. */
public enum StartLevel {
  OPEN,
  CLOSED,
  /** The bridge is not connected, or it has failed since the last reading. */
  UNKNOWN
}
