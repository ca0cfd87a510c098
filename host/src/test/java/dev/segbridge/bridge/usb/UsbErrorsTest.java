package dev.segbridge.bridge.usb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures that cannot be provoked as root on Linux. The error codes are libusb's. */
class UsbErrorsTest {

  @ParameterizedTest
  @CsvSource({
    "-3, Linux, 60-segbridge.rules",
    "-6, Linux, kernel driver",
    "-12, Windows 11, Zadig",
    "-3, Mac OS X, another program",
    "-6, Mac OS X, another program",
    "-12, Windows 11, CH341PAR",
    "-3, Windows 10, another program"
  })
  void eachHasItsRemedy(int code, String system, String remedy) {
    assertThat(UsbErrors.explain(code, system)).contains(remedy);
    if (!system.equals("Linux")) {
      assertThat(UsbErrors.explain(code, system)).doesNotContain("udev", "ftdi_sio");
    }
  }

  @Test
  void aFailedListingOnWindowsNamesTheController() {
    assertThat(UsbErrors.noListing(-99, "Windows 10")).contains("controller").doesNotContain("WSL");
  }

  @Test
  void appleSiliconIsToldWhichJarToAdd() {
    assertThat(UsbErrors.noLibrary("Mac OS X", "aarch64"))
        .contains("libusb4java-darwin-aarch64 1.3.1", "work without it");
  }

  /** Recent versions of systemd drop a whole line that names a group which does not exist. */
  @ParameterizedTest
  @ValueSource(strings = {"6014|6010|6011|6048", "5512"})
  void theUdevRulesGiveAccessWithOrWithoutTheGroup(String products) throws IOException {
    assertThat(Files.readAllLines(Run.ROOT.resolve("host/src/dist/udev/60-segbridge.rules")))
        .filteredOn(line -> line.contains(products))
        .anyMatch(line -> line.contains("uaccess") && !line.contains("GROUP"))
        .anyMatch(line -> line.contains("GROUP=\"plugdev\""));
  }
}
