package dev.segbridge.bridge.usb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Failures that cannot be provoked as root on Linux. The error codes are libusb's. */
class UsbErrorsTest {

  @ParameterizedTest
  @CsvSource({
    "-3, Linux, 60-segbridge.rules",
    "-6, Linux, kernel driver",
    "-12, Windows 11, Zadig",
    "-3, Windows 10, another program"
  })
  void eachHasItsRemedy(int code, String system, String remedy) {
    assertThat(UsbErrors.explain(code, system)).contains(remedy);
  }

  @Test
  void appleSiliconIsToldWhichJarToAdd() {
    assertThat(UsbErrors.noLibrary("Mac OS X", "aarch64"))
        .contains("libusb4java-darwin-aarch64 1.3.1", "work without it");
  }

  @Test
  void theUdevRuleCoversEveryPartThatIsDriven() throws IOException {
    assertThat(Files.readString(Run.ROOT.resolve("host/src/dist/udev/60-segbridge.rules")))
        .contains("6014|6010|6011|6048", "5512");
  }
}
