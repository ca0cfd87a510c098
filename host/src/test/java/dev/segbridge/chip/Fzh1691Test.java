package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.fzh1691.Fzh1691;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.ChipException;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Wave;
import java.util.Arrays;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Fzh1691Test {

  @Test
  void ramComesBeforeTheControlCommand() {
    DriverRig rig = DriverRig.of("fzh1691", "").light("SEG0/COM3", "SEG35/COM0");
    assertThat(rig.frames()).containsExactly("C0 08" + " 00".repeat(16) + " 10", "33");
    assertThat(rig.findings()).isEmpty();
  }

  /** 37 is what SSEHX/chenhui_avr_program sends to a TM1726. */
  @ParameterizedTest
  @CsvSource({
    "voltage=5, 37",
    "voltage=2.7, 30",
    "voltage=3.3V, 36",
    "bias=1/2, 3B",
    "waveform=line, 23",
    "standby=on, 13",
    "display=off, 13"
  })
  void controlFields(String setting, String code) {
    assertThat(DriverRig.running("fzh1691", "").set(setting).frames()).containsExactly(code);
  }

  @Test
  void typedOperationsReachTheChip() {
    DriverRig rig = DriverRig.running("fzh1691", "").light("SEG1/COM1");
    Fzh1691 chip = rig.operations(Fzh1691.class);
    chip.bias(Fzh1691.Bias.HALF);
    chip.inversion(Fzh1691.Inversion.LINE);
    chip.voltage(Fzh1691.Voltage.V3_2);
    chip.standby(true);
    assertThat(rig.board.model().state()).isEqualTo("standby, LINE, 1/2 bias, 3.2 V");
    assertThat(rig.shown()).isEmpty();
  }

  @Test
  void theAddressWrapsAfter1F() {
    int[] data = new int[16];
    Arrays.fill(data, 0xEE);
    data[0] = 0x11;
    data[15] = 0x5A;
    DriverRig rig = DriverRig.running("fzh1691", "").write(0x11, data);
    assertThat(rig.ram()).isEqualTo("5A" + " 00".repeat(16) + " 11");
    rig.frames();
    assertThat(rig.light().frames()).as("the driver knows where the bytes went").isEmpty();
  }

  @Test
  void anAbsentChipIsANackThoughTheHostHoldsSdaLow() {
    DriverRig rig = new DriverRig("fzh1691", "", "absent", Supply.UNKNOWN);
    assertThatThrownBy(rig::light)
        .isInstanceOf(ChipException.class)
        .hasMessageContaining("byte 1 of 19 (C0)");
  }

  @Test
  void theChipLetsGoOfItsAckAsTheNinthClockRises() {
    Wave wave =
        Wave.of("fzh1691")
            .set("SDA", 0, 50_000)
            .bits("SCL", "SDA", "11001100", 50_000, 25_000, 50_000)
            .set("SCL", 0, 50_000);
    assertThat(wave.model.pulledLow()).isEqualTo(0b10);
    wave.set("SCL", 1, 0);
    assertThat(wave.model.pulledLow()).isZero();
  }

  @Test
  void aboveTwelveKilohertzIsAWarningAndUnder400NanosecondsAnError() {
    DriverRig rig = DriverRig.of("fzh1691", "");
    rig.clock = OptionalInt.of(100_000);
    assertThat(rig.light().findings()).singleElement().asString().contains("warning", "12 kHz");
    rig.clock = OptionalInt.of(2_000_000);
    assertThat(rig.light("SEG0/COM0").findings())
        .anyMatch(finding -> finding.startsWith("error") && finding.contains("at least 400 ns"));
  }
}
