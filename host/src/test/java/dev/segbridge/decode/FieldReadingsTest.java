package dev.segbridge.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldReadingsTest {
  private static final Path THERMOMETER = Run.ROOT.resolve("scripts/examples/thermometer.yaml");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"21.5°C 45%", "21.5 °C 45 %", "45% 21.5°C", "21.5ºC 45%"})
  void eachFieldIsReadBackFromATrace(String typed) {
    Path trace = folder.resolve("trace.vcd");
    Run.cli("show", typed, "--panel", THERMOMETER, "--trace", trace).ok();
    JsonTree json = Run.cli("decode --readings --json", trace, "--panel", THERMOMETER).ok().json();
    assertThat(json.text("fields", "temperature")).isEqualTo("21.5°C");
    assertThat(json.text("readings", 0, "fields", "humidity")).isEqualTo("45%");
  }
}
