package dev.segbridge.station;

import dev.segbridge.error.UserFacingException;

/** The station cannot go on testing, for example because it cannot store a verdict. */
final class StationStoppedException extends UserFacingException {
  StationStoppedException(String message) {
    super(message, null);
  }
}
