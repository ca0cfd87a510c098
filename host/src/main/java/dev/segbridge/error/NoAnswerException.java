package dev.segbridge.error;

import dev.segbridge.protocol.Internal;

/** A question got no answer, so nothing is known about the panel. The command line exits with 3. */
@Internal
public final class NoAnswerException extends UserFacingException {
  public NoAnswerException(String message) {
    super(message, null);
  }
}
