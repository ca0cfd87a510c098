package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.driver.KeyScanning;
import dev.segbridge.chip.fzh181.Fzh181;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.ChipException;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Wave;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Fzh181Test {

  @Test
  void firstPictureWritesAllRamBeforeTheDisplayGoesOn() {
    DriverRig rig = DriverRig.of("fzh181", "").light("SEG1/GRID1");
    assertThat(rig.frames()).containsExactly("03", "40", "C0 01" + " 00".repeat(13), "8F");
    assertThat(rig.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"4, 00", "5, 01", "6, 02"})
  void aChangeOfModeIsFollowedByDisplayOn(int grids, String code) {
    DriverRig rig = DriverRig.running("fzh181", "").light("SEG1/GRID1");
    rig.frames();
    rig.operations(Fzh181.class).grids(grids);
    assertThat(rig.frames()).containsExactly(code, "8F");
    assertThat(rig.shown()).containsExactly("SEG1/GRID1");
  }

  @Test
  void theChipGoesDarkOnAChangedModeOnly() {
    DriverRig rig = DriverRig.running("fzh181", "").light("SEG1/GRID1");
    rig.driver().command(false, 0x03);
    assertThat(rig.shown()).isNotEmpty();
    rig.driver().command(false, 0x00);
    assertThat(rig.shown()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 88, 1",
    "1, 89, 2",
    "2, 8A, 4",
    "3, 8B, 10",
    "4, 8C, 11",
    "5, 8D, 12",
    "6, 8E, 13"
  })
  void brightness(int level, String code, int sixteenths) {
    DriverRig rig = DriverRig.running("fzh181", "");
    rig.operations(Fzh181.class).brightness(level);
    assertThat(rig.frames()).containsExactly(code);
    assertThat(rig.board.model().state()).contains("on, pulse width " + sixteenths + "/16");
  }

  @Test
  void theOddByteHasAHoleWhereSeg11WouldBe() {
    DriverRig rig = DriverRig.running("fzh181", "grids=4").write(3, 0xFF);
    assertThat(rig.shown())
        .containsExactly("SEG9/GRID2", "SEG10/GRID2", "SEG12/GRID2", "SEG13/GRID2", "SEG14/GRID2");
    assertThat(rig.ram()).startsWith("00 00 00 3B");
    assertThat(rig.set("grids=6").shown())
        .containsExactly("SEG9/GRID2", "SEG10/GRID2", "SEG12/GRID2");
  }

  @Test
  void fixedAddressingSendsAnAddressWithEachByte() {
    DriverRig rig = DriverRig.running("fzh181", "");
    rig.operations(Fzh181.class).fixedAddressing(true);
    rig.operations(Fzh181.class).write(2, 0x5B, 0x01);
    assertThat(rig.frames()).containsExactly("44", "C2 5B", "C3 01");
  }

  @Test
  void aOneByteGapIsRewrittenAndALongerOneSkipped() {
    DriverRig rig = DriverRig.running("fzh181", "").light("SEG1/GRID1", "SEG1/GRID2", "SEG1/GRID7");
    assertThat(rig.frames()).containsExactly("C0 01 00 01", "CC 01");
    assertThat(rig.light().frames()).isEmpty();
  }

  /** The key bytes that maxint-rd/TM16xx reads as these four keys. */
  @Test
  void keysAreReadAndTheNextWriteSelectsWritingAgain() {
    DriverRig rig =
        new DriverRig(
                "fzh181",
                "",
                "press=K1/KS1,press=K1/KS4,press=K2/KS7,press=K2/KS10",
                Supply.UNKNOWN)
            .light();
    rig.frames();
    assertThat(rig.operations(Fzh181.class).keys())
        .containsExactly(
            new Fzh181.Key(1, 1),
            new Fzh181.Key(1, 4),
            new Fzh181.Key(2, 7),
            new Fzh181.Key(2, 10));
    assertThat(rig.light("SEG1/GRID1").frames())
        .containsExactly("42 01 08 00 02 10", "40", "C0 01");
    assertThat(rig.findings()).isEmpty();
  }

  @Test
  void impossibleKeyBitsMeanAFloatingLine() {
    DriverRig rig = new DriverRig("fzh181", "", "absent", Supply.UNKNOWN);
    assertThatThrownBy(rig.driver(KeyScanning.class)::keys)
        .isInstanceOf(ChipException.class)
        .hasMessageContaining("FF FF FF FF FF")
        .hasMessageContaining("floating");
  }

  @ParameterizedTest
  @CsvSource({
    "399, 100, 700, 'CLK low time is 399 ns; the limit is at least 400 ns'",
    "700, 100, 399, 'CLK high time is 399 ns; the limit is at least 400 ns'",
    "450, 100, 450, 'CLK period is 900 ns; the limit is at least 1 us'",
    "500, 99, 500, 'DIO set-up time is 99 ns; the limit is at least 100 ns'"
  })
  void eachClockLimitIsChecked(long low, long setup, long high, String message) {
    Wave wave =
        Wave.of("fzh181")
            .set("STB", 0, 500)
            .bits("CLK", "DIO", "00000010", low, setup, high)
            .set("CLK", 1, 1000)
            .set("STB", 1, 0);
    assertThat(wave.errors()).containsExactly("error: " + message);
  }

  @Test
  void strobeHoldAndKeyWaitLimitsAreChecked() {
    Wave wave =
        Wave.of("fzh181")
            .set("STB", 0, 500)
            .bits("CLK", "DIO", "0000001", 500, 500, 500)
            .bits("CLK", "DIO", "0", 500, 500, 50);
    wave.set("DIO", 1, 450)
        .set("STB", 1, 900)
        .set("STB", 0, 500)
        .bits("CLK", "DIO", "01000010 000", 500, 500, 500)
        .set("CLK", 1, 1000)
        .set("STB", 1, 0);
    assertThat(wave.errors())
        .containsExactly(
            "error: DIO hold time is 50 ns; the limit is at least 100 ns",
            "error: CLK rise to STB rise is 500 ns; the limit is at least 1 us",
            "error: STB high time is 900 ns; the limit is at least 1 us",
            "error: the wait before key data is 500 ns; the limit is at least 1 us",
            "error: STB rises after 3 bits of a byte, which is lost");
  }

  @Test
  void turningOnBeforeWritingIsFlagged() {
    Wave wave =
        Wave.of("fzh181")
            .set("STB", 0, 500)
            .bits("CLK", "DIO", "11110001", 500, 500, 1000)
            .set("STB", 1, 0);
    assertThat(wave.findings())
        .singleElement()
        .asString()
        .contains("warning", "before RAM was written");
    assertThat(wave.model.ram().neverWritten()).hasSize(13 * 7);
  }

  @Test
  void puttingTheSettingsBackEndsTheTestMode() {
    DriverRig rig = DriverRig.running("fzh181", "");
    rig.driver().command(true, 0x48);
    assertThat(rig.light().frames()).containsExactly("48", "03", "40", "8F");
  }

  @ParameterizedTest
  @CsvSource({"900000, 2000", "500000, 2000", "100000, 5000"})
  void noClockMakesTheKeyReadFaster(int hertz, int halfNanos) {
    DriverRig rig = DriverRig.of("fzh181", "");
    rig.clock = OptionalInt.of(hertz);
    // Only the first read waits for a key scan.
    rig.driver(KeyScanning.class).keys();
    long start = rig.board.now();
    rig.driver(KeyScanning.class).keys();
    assertThat(rig.board.now() - start).isBetween(80L * halfNanos, 96L * halfNanos + 25_000);
  }
}
