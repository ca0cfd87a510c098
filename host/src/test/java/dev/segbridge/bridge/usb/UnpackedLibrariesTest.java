package dev.segbridge.bridge.usb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedLibrariesTest {
  @TempDir Path temporary;

  private Path unpack(String folder, String file) throws IOException {
    Path path = Files.createDirectory(temporary.resolve(folder));
    Files.createFile(path.resolve(file));
    return Files.setLastModifiedTime(path, FileTime.fromMillis(1_000));
  }

  @Test
  void onlyOldCopiesOfTheLibraryAreRemoved() throws IOException {
    unpack("usb4java1.tmp", "libusb4java.dll");
    Files.setLastModifiedTime(
        unpack("usb4java2.tmp", "libusb4java.dll"), FileTime.from(Instant.now().plusSeconds(3600)));
    unpack("usb4java3.tmp", "notes.txt");
    unpack("mine", "libusb4java.dll");
    UnpackedLibraries.removeOld(temporary.toFile());
    assertThat(temporary.toFile().list())
        .containsExactlyInAnyOrder("usb4java2.tmp", "usb4java3.tmp", "mine");
  }
}
