package dev.segbridge.station;

import dev.segbridge.error.UserFacingException;

/** The station tests no more units, for example because it cannot store a verdict. */
public final class StationStoppedException extends UserFacingException {
  private final boolean byRule;

  StationStoppedException(String message, boolean byRule) {
    super(message, null);
    this.byRule = byRule;
  }

  /** Whether it stopped because too many units failed, and not because of a fault of its own. */
  public boolean byRule() {
    return byRule;
  }
}
