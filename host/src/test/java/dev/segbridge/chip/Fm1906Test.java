package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.fm1906.Fm1906;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.InputException;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Wave;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Fm1906Test {

  @Test
  void firstPictureWritesAllThirtyTwoNibbles() {
    DriverRig rig = DriverRig.of("fm1906", "").light("SEG2/COM0", "SEG26/COM3");
    assertThat(rig.frames())
        .containsExactly(
            "100 E3 18 29 04 05 08 80 A7",
            "101 00 0 0 1" + " 0".repeat(23) + " 8 0 0 0 0 0",
            "100 01 03");
    assertThat(rig.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "SYS_DIS, 00",
    "SYS_EN, 01",
    "LCD_OFF, 02",
    "LCD_ON, 03",
    "TIMER_DIS, 04",
    "WDT_DIS, 05",
    "TIMER_EN, 06",
    "WDT_EN, 07",
    "TONE_OFF, 08",
    "TONE_ON, 09",
    "CLR_TIMER, 0C",
    "CLR_WDT, 0E",
    "XTAL_32K, 14",
    "RC_256K, 18",
    "EXT_256K, 1C",
    "TONE_4K, 40",
    "TONE_2K, 60",
    "IRQ_DIS, 80",
    "IRQ_EN, 88",
    "F1, A0",
    "F2, A1",
    "F4, A2",
    "F8, A3",
    "F16, A4",
    "F32, A5",
    "F64, A6",
    "F128, A7",
    "TEST, E0",
    "NORMAL, E3"
  })
  void everyRowOfTheCommandTable(Fm1906.Command command, String code) {
    DriverRig rig = DriverRig.running("fm1906", "");
    rig.operations(Fm1906.class).force(command);
    Transaction heard = rig.take().get(0);
    assertThat(heard.data()).isEqualTo("100 " + code);
    assertThat(heard.meaning()).isEqualTo(command.name().replace('_', ' '));
  }

  @ParameterizedTest
  @CsvSource({"1/2, 2, 20", "1/2, 3, 24", "1/2, 4, 28", "1/3, 2, 21", "1/3, 3, 25"})
  void biasAndCommons(String bias, int commons, String code) {
    DriverRig rig = DriverRig.running("fm1906", "").set("bias=" + bias + " commons=" + commons);
    assertThat(rig.frames()).containsExactly("100 " + code);
    assertThat(rig.board.model().state()).contains("BIAS " + bias + ", " + commons + " commons");
  }

  @Test
  void aClockWithNoPinNeedsForceAndStopsTheDisplay() {
    DriverRig rig = DriverRig.running("fm1906", "").light("SEG2/COM0");
    Fm1906 chip = rig.operations(Fm1906.class);
    assertThatThrownBy(() -> chip.send(Fm1906.Command.LCD_ON, Fm1906.Command.XTAL_32K))
        .hasMessageContaining("--force");
    chip.force(Fm1906.Command.EXT_256K);
    assertThat(rig.shown()).isEmpty();
    assertThat(rig.light().shown()).containsExactly("SEG2/COM0");
    DriverRig.running("ht1621", "").operations(Fm1906.class).send(Fm1906.Command.XTAL_32K);
  }

  @Test
  void onlyThirteenSegsHavePins() {
    int[] ones = new int[32];
    Arrays.fill(ones, 1);
    assertThat(DriverRig.running("fm1906", "").write(0, ones).shown())
        .hasSize(13)
        .startsWith("SEG2/COM0")
        .endsWith("SEG26/COM0");
    assertThat(DriverRig.running("ht1621", "").write(0, ones).shown()).hasSize(32);
  }

  @Test
  void readsAndModifiesSingleAndSuccessiveNibbles() {
    DriverRig rig = DriverRig.running("fm1906", "").write(4, 0x3, 0xA);
    Fm1906 chip = rig.operations(Fm1906.class);
    assertThat(chip.read(5, 1)).containsExactly(0xA);
    assertThat(chip.readModifyWrite(4, 3, nibble -> nibble ^ 0xF)).containsExactly(0x3, 0xA, 0);
    assertThat(rig.take().get(2).meaning())
        .isEqualTo("READ-MODIFY-WRITE address 04: 3 nibbles, read as 3 A 0");
    assertThat(chip.read(3, 5)).containsExactly(0, 0xC, 0x5, 0xF, 0);
    assertThat(rig.light().frames()).containsExactly("110 03 0 C 5 F 0");
    assertThat(rig.findings()).isEmpty();
  }

  /** Reported of an HT1621 on an ESP32: blank, because nothing slowed the pins down. */
  @Test
  void theLimitsDependOnTheSupply() {
    Function<Supply, List<String>> at300k =
        supply ->
            new Wave("fm1906", supply, 0)
                .set("CS", 0, 100)
                .bits("WR", "DATA", "100 00000001 0", 1670, 120, 1670)
                .set("CS", 1, 0)
                .errors();
    assertThat(at300k.apply(Supply.HIGH_5V)).isEmpty();
    assertThat(at300k.apply(Supply.LOW_3V3))
        .contains("error: WR low time is 1.67 us; the limit is at least 3.34 us");
    assertThat(at300k.apply(Supply.UNKNOWN)).hasSize(3);
  }

  @Test
  void selectAndReadLimitsAreChecked() {
    Wave wave =
        Wave.of("fm1906").set("CS", 0, 100).bits("WR", "DATA", "110 000000", 4000, 4000, 4000);
    wave.bits("RD", "DATA", "111", 6000, 6000, 8000)
        .bits("RD", "DATA", "1", 7000, 7000, 90)
        .set("CS", 1, 200)
        .set("CS", 0, 1000)
        .set("CS", 1, 0);
    assertThat(wave.errors())
        .containsExactly(
            "error: RD low time is 6 us; the limit is at least 6.67 us",
            "error: CS hold time is 90 ns; the limit is at least 100 ns",
            "error: CS high time is 200 ns; the limit is at least 250 ns");
  }

  @Test
  void addressesPastTheRamAreNeverSent() {
    DriverRig rig = DriverRig.running("fm1906", "");
    assertThatThrownBy(() -> rig.write(31, 1, 1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> rig.write(0, 0x10)).hasMessageContaining("nibbles");
    assertThat(rig.frames()).isEmpty();
  }

  @Test
  void theDatasheetsInitialisationInSingleCommandsStaysInForce() {
    DriverRig rig = DriverRig.of("fm1906", "");
    for (int code : new int[] {0x01, 0x24, 0x03}) {
      rig.driver().command(false, code);
    }
    assertThat(rig.frames())
        .containsExactly("100 01", "100 24", "101 00" + " 0".repeat(32), "100 03");
    assertThat(rig.findings()).isEmpty();
  }

  @Test
  void onlyAnHt1621HasAChoiceOfOscillator() {
    DriverRig rig = DriverRig.of("ht1621", "oscillator=crystal").light();
    assertThat(rig.frames()).startsWith("100 E3 14 29 04 05 08 80 A7");
    assertThat(rig.set("oscillator=external").frames())
        .containsExactly("100 E3 1C 29 04 05 08 80 A7");
    assertThatThrownBy(() -> DriverRig.of("fm1906", "oscillator=crystal"))
        .isInstanceOf(InputException.class);
  }
}
