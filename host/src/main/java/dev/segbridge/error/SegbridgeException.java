package dev.segbridge.error;

import org.jspecify.annotations.Nullable;

/** A failure whose message names the place, the cause and the remedy, fit to show to a user. */
public abstract sealed class SegbridgeException extends UserFacingException
    permits InputException, ChipException, BridgeException {

  SegbridgeException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
