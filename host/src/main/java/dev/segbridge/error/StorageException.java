package dev.segbridge.error;

import dev.segbridge.protocol.Internal;

/** A file or a database could not be written or read. The command line exits with 3. */
@Internal
public final class StorageException extends UserFacingException {
  public StorageException(String message) {
    super(message, null);
  }

  public StorageException(String message, Throwable cause) {
    super(message, cause);
  }
}
