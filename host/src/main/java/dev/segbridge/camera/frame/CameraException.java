package dev.segbridge.camera.frame;

import dev.segbridge.error.UserFacingException;

/**
 * The camera failed, or cannot see the panel well enough. That says nothing about the panel. The
 * command line exits with 3.
 */
public final class CameraException extends UserFacingException {
  public CameraException(String message) {
    super(message, null);
  }

  public CameraException(String message, Throwable cause) {
    super(message, cause);
  }
}
