package dev.segbridge.error;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.Nullable;

/** A failure whose message names the place, the cause and the remedy, and is shown to the user. */
@Internal
public abstract class UserFacingException extends RuntimeException {
  protected UserFacingException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
