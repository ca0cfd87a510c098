package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.bl55077.Bl55077;
import dev.segbridge.chip.driver.Driver;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.ChipException;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Wave;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Bl55077Test {

  @Test
  void firstPictureSelectsTheDeviceAndEnablesLast() {
    DriverRig rig = DriverRig.of("bl55077", "").light("S0/COM0", "S39/COM3");
    assertThat(rig.frames())
        .containsExactly("70 40", "70 E0 00 80" + " 00".repeat(18) + " 01", "70 F8 F0 C8 68");
    assertThat(rig.findings()).isEmpty();
  }

  @Test
  void aLoneChipIsSelectedAgainAfterItsLastColumn() {
    DriverRig rig = DriverRig.running("bl55077", "");
    assertThat(rig.light("S2/COM0").frames())
        .singleElement()
        .asString()
        .startsWith("70 E0 ")
        .hasSize("70 E0 02 80".length());
    assertThat(rig.write(4, 0x0F).frames()).containsExactly("70 04 0F");
  }

  /** Figure 3: the byte for the digit 7 (a, b, c) in each mode. */
  @ParameterizedTest
  @CsvSource({
    "static, E0, S0/COM0 S1/COM0 S2/COM0",
    "1:2, C4, S0/COM0 S0/COM1 S2/COM1",
    "1:3, B0, S0/COM0 S0/COM2 S1/COM0",
    "1:4, E0, S0/COM0 S0/COM1 S0/COM2"
  })
  void fillingOrders(String mux, String seven, String cells) {
    DriverRig rig =
        DriverRig.running("bl55077", "mux=" + mux).write(0, Integer.parseInt(seven, 16));
    assertThat(String.join(" ", rig.shown())).isEqualTo(cells);
    assertThat(
            Lettering.read(Panel.reference(rig.chip, rig.driver().settings()), rig.board.visible()))
        .isEqualTo("7");
  }

  /** Reported of a PCF8566: a decimal point on the skipped ninth cell could not be lit. */
  @Test
  void oneToThreeSkipsACellThatTheDriverStillReaches() {
    DriverRig rig = DriverRig.running("bl55077", "mux=1:3").write(0, 0xFF);
    assertThat(rig.shown()).hasSize(8).doesNotContain("S2/COM2");
    assertThat(rig.light("S2/COM2", "S39/COM2").shown())
        .hasSize(10)
        .contains("S2/COM2", "S39/COM2");
    assertThat(rig.board.model().state()).startsWith("1:3");
    assertThat(rig.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "bias=1/2, 70 4C",
    "display=off, 70 40",
    "blink=2Hz, 70 71",
    "blink=1, 70 72",
    "blink=0.5hz, 70 73",
    "sleep=on, 70 6C",
    "power-save=on, 70 58"
  })
  void commands(String setting, String frame) {
    DriverRig rig = DriverRig.running("bl55077", "").set(setting);
    assertThat(rig.frames()).containsExactly(frame);
    assertThat(rig.findings()).isEmpty();
  }

  @Test
  void oneBankIsWrittenWhileTheOtherIsShown() {
    DriverRig rig = DriverRig.running("bl55077", "mux=static").light("S0/COM0");
    Bl55077 chip = rig.operations(Bl55077.class);
    chip.banks(1, 0);
    assertThat(rig.light("S5/COM0").shown()).containsExactly("S0/COM0");
    assertThat(rig.ram()).startsWith("1 0 0 0 0 4");
    rig.frames();
    chip.banks(1, 1);
    chip.alternateBanks(Bl55077.Blink.ONE_HERTZ);
    assertThat(rig.frames()).containsExactly("70 7B", "70 76");
    assertThat(rig.shown()).containsExactly("S5/COM0");
    assertThatThrownBy(() -> chip.commons(4)).hasMessageContaining("no second bank");
  }

  @Test
  void sleepIsRepeatedAfterAnyOtherTransfer() {
    DriverRig rig = DriverRig.running("bl55077", "sleep=on").write(0, 0x80);
    assertThat(rig.frames()).containsExactly("70 E0 00 80", "70 6C");
    assertThat(rig.shown()).isEmpty();
    assertThat(rig.set("sleep=off").shown()).containsExactly("S0/COM0");
  }

  @Test
  void aPcf8576IsNeverSentSleep() {
    DriverRig rig = DriverRig.of("pcf8576", "").light();
    assertThat(rig.frames()).endsWith("70 F8 F0 48");
    assertThatThrownBy(() -> rig.operations(Bl55077.class).sleep(true))
        .hasMessageContaining("no SLEEP");
  }

  @Test
  void aChipThatAnEarlierRunLeftInPowerSaveIsAddressedSlowly() {
    DriverRig rig = DriverRig.running("bl55077", "power-save=on");
    rig.chip.driver(rig, Settings.DEFAULTS).refresh();
    assertThat(rig.findings()).isEmpty();
  }

  @Test
  void sixteenChipsAreOnePanelOnTwoAddresses() {
    DriverRig rig = DriverRig.of("bl55077", "chips=16").light("S40/COM0", "S320/COM1", "S639/COM3");
    assertThat(rig.shown()).containsExactly("S40/COM0", "S320/COM1", "S639/COM3");
    assertThat(rig.frames()).contains("72 E0 00 40" + " 00".repeat(158) + " 01");
    assertThat(rig.write(319 - 1, 0x01, 0x80).frames())
        .containsExactly("70 E7 26 01", "72 E0 00 80");
  }

  @Test
  void aMissingChipOfACascadeIsReportedByByte() {
    DriverRig one = DriverRig.of("bl55077", "");
    Driver two = one.chip.driver(one, one.chip.parseSettings(List.of("chips=2")));
    assertThatThrownBy(two::refresh)
        .isInstanceOf(ChipException.class)
        .hasMessageContaining("byte 24 of 43")
        .hasMessageContaining("A0 to A2");
  }

  @Test
  void anEightBitAddressGetsAHint() {
    assertThatThrownBy(() -> DriverRig.of("bl55077", "address=0x70"))
        .hasMessageContaining("shifted left");
    assertThat(DriverRig.of("bl55077", "address=0x39 device=5").light().frames().get(1))
        .startsWith("72 E5 00");
  }

  private static Wave transfer(Wave wave, String bits, long half) {
    return wave.set("SDA", 0, 5000)
        .bits("SCL", "SDA", bits + " 0", half, half / 2, half)
        .set("SCL", 1, 5000)
        .set("SDA", 1, 5000);
  }

  @Test
  void theModelChecksEveryLimitOfTable8() {
    Wave wave =
        Wave.of("bl55077")
            .set("SDA", 0, 3900)
            .bits("SCL", "SDA", "01110000 0 0", 4600, 240, 3900)
            .set("SDA", 1, 500)
            .set("SDA", 0, 5000);
    assertThat(wave.errors())
        .containsExactlyInAnyOrder(
            "error: START hold time is 3.9 us; the limit is at least 4 us",
            "error: SCL low time is 4.6 us; the limit is at least 4.7 us",
            "error: SCL high time is 3.9 us; the limit is at least 4 us",
            "error: SCL period is 8.5 us; the limit is at least 10 us",
            "error: SDA set-up time is 240 ns; the limit is at least 250 ns",
            "error: STOP set-up time is 3.9 us; the limit is at least 4.7 us",
            "error: START set-up time is 4.4 us; the limit is at least 4.7 us",
            "error: bus free time is 500 ns; the limit is at least 4.7 us");
  }

  @Test
  void powerSaveDemandsUnderTwentyFiveKilohertz() {
    Wave wave =
        transfer(
            transfer(Wave.of("bl55077"), "01110000 0 01010000 0", 25_000),
            "01110000 0 01110000 0",
            20_000);
    assertThat(wave.errors()).singleElement().asString().contains("power-save mode is 40 us");
  }
}
