package dev.segbridge.bridge.usb;

import java.io.File;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;

/**
 * Removes the copies of usb4java's library that earlier runs left in the temporary folder. Each run
 * unpacks one, and Windows does not let a program delete a library that it has loaded.
 */
final class UnpackedLibraries {
  /** A younger copy may belong to a program that has not loaded it yet. */
  private static final Duration MIN_AGE = Duration.ofMinutes(1);

  private UnpackedLibraries() {}

  static void removeOld(File temporary) {
    File[] folders = temporary.listFiles((parent, name) -> name.matches("usb4java\\d+\\.tmp"));
    long newest = Instant.now().minus(MIN_AGE).toEpochMilli();
    for (File folder : folders == null ? new File[0] : folders) {
      // A copy that is in use cannot be deleted, and neither can a folder with anything else in it.
      if (!Files.isSymbolicLink(folder.toPath())
          && folder.lastModified() < newest
          && new File(folder, "libusb4java.dll").delete()) {
        folder.delete();
      }
    }
  }
}
