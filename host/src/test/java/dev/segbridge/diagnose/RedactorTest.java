package dev.segbridge.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RedactorTest {
  private static String redact(String user, String text, String... paths) {
    return new Redactor(name -> Optional.ofNullable(Map.of("USER", user).get(name)), List.of(paths))
        .redact(text);
  }

  @Test
  void foldersAreHiddenOnEverySystem() {
    String windows = "C:\\Users\\Li Na\\My panels\\a.yaml";
    assertThat(redact("x", windows + ":3: Li Na is not a chip", windows))
        .isEqualTo("<folder>\\a.yaml:3: <name> is not a chip");
    assertThat(redact("x", "cannot load /Users/lina/lib/usb.dylib or D:\\lina\\usb.dll"))
        .isEqualTo("cannot load <folder>/usb.dylib or <folder>\\usb.dll");
    assertThat(redact("王芳", "王芳的面板.yaml")).isEqualTo("<name>的面板.yaml");
  }

  @Test
  void portsAndOrdinaryWordsStayReadable() {
    String text = "serial:/dev/ttyUSB0, \\\\.\\COM10, pin SEG2/COM0, 1/3 bias, /etc/udev/rules.d/";
    assertThat(redact("pi", text, "/dev/ttyUSB0", "\\\\.\\COM10")).isEqualTo(text);
    assertThat(redact("pi", "serial:/dev/pi-nano")).isEqualTo("serial:/dev/<name>-nano");
  }

  @Test
  void passwordsAreHidden() {
    assertThat(redact("x", "db://me:hunter2@db?password=hunter3&a=1"))
        .doesNotContain("hunter", "me:");
  }
}
