package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.fzh114.Fzh114;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Wave;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Fzh114Test {
  /** 18 then 14, with start, parity and stop bits. */
  private static final String CONTROL_FRAME = "0 00011000 1 1 0 00101000 1 1";

  @ParameterizedTest
  @CsvSource({"0, 08", "1, 88", "2, 48", "3, C8", "4, 28", "5, A8"})
  void addressesAreBitReversed(int grid, String address) {
    DriverRig rig = DriverRig.running("fzh114", "layout=7x6");
    rig.operations(Fzh114.class).write(grid, 0x01);
    assertThat(rig.frames()).containsExactly(address + " 01");
    assertThat(rig.shown()).containsExactly("SG1/GR" + (grid + 1));
  }

  /** The first four are what public drivers send; the rest are rows of the datasheet's table. */
  @ParameterizedTest
  @CsvSource({
    "15, 8, 5, FE",
    "8, 3, 5, 14",
    "8, 4, 5, 1C",
    "5, 5, 5, A2",
    "0, 1, 5, 00",
    "1, 2, 5, 88",
    "2, 6, 5, 4A",
    "4, 7, 6, 27",
    "11, 1, 6, D1"
  })
  void controlFieldsAreBitReversed(int duty, int current, int grids, String control) {
    DriverRig rig =
        DriverRig.of("fzh114", "").set("duty=" + duty + " current=" + current + " grids=" + grids);
    assertThat(rig.frames()).containsExactly("08 00 00 00 00 00 00", "18 " + control);
    assertThat(rig.board.model().state())
        .contains(
            duty == 0 ? "off" : "duty " + duty + "/16",
            "current " + current + "/8",
            grids + " grids");
  }

  @Test
  void theLayoutDecidesWhatTheSharedPinIs() {
    DriverRig rig = DriverRig.running("fzh114", "").write(4, 0x80, 0x01);
    assertThat(rig.shown()).containsExactly("SG8/GR5");
    rig.operations(Fzh114.class).grids(6);
    assertThat(rig.shown()).containsExactly("SG1/GR6");
  }

  @Test
  void oneFrameIsCheaperThanTwoAndFixedAddressingSendsOneEach() {
    DriverRig rig = DriverRig.running("fzh114", "").light("SG1/GR1", "SG1/GR5");
    assertThat(rig.frames()).containsExactly("08 01 00 00 00 01");
    rig.operations(Fzh114.class).fixedAddressing(true);
    assertThat(rig.write(0, 0x06, 0xDB).frames()).containsExactly("08 06", "88 DB");
  }

  @Test
  void theGapAfterEachFrameIsJustOverThreeMilliseconds() {
    DriverRig rig = DriverRig.of("fzh114", "").light();
    List<Transaction> frames = rig.take();
    assertThat(frames.get(1).timeNanos() - frames.get(0).timeNanos() - 7 * 572_000)
        .isBetween(3_000_001L, 3_600_000L);
    assertThat(rig.board.now() - frames.get(1).timeNanos() - 2 * 572_000)
        .isBetween(3_000_001L, 3_600_000L);
  }

  @ParameterizedTest
  @ValueSource(longs = {47_000, 52_000, 57_000})
  void anyBitTimeInRangeIsRead(long bit) {
    Wave wave = Wave.of("fzh114").serial(CONTROL_FRAME, bit, 3_100_000);
    assertThat(wave.errors()).isEmpty();
    assertThat(wave.model.state()).startsWith("duty 8/16, current 3/8");
  }

  /** Reported of software UARTs: bits of 85 us, and a gap just under 3 ms. */
  @Test
  void slowBitsAndAShortGapAreReported() {
    assertThat(Wave.of("fzh114").serial(CONTROL_FRAME, 85_000, 4_000_000).errors())
        .singleElement()
        .asString()
        .contains("85 us", "47 us to 57 us");
    Wave wave =
        Wave.of("fzh114")
            .serial(CONTROL_FRAME, 52_000, 2_950_000)
            .serial(CONTROL_FRAME, 52_000, 4_000_000);
    assertThat(wave.errors()).singleElement().asString().contains("2.95 ms is ambiguous");
  }

  @ParameterizedTest
  @CsvSource({
    "0 00011000 0 1 0 00101000 0 1, even parity",
    "0 00011000 1 0 00101000 1, no parity bit",
    "0 00010110 0 1 0 00101000 1 1, 68 is neither",
    "0 00011000 1 1, without its byte"
  })
  void aMalformedFrameIsNamedAndIgnored(String bits, String message) {
    Wave wave = Wave.of("fzh114").serial(bits, 52_000, 4_000_000);
    assertThat(wave.errors()).singleElement().asString().contains(message);
    assertThat(wave.model.state()).startsWith("off");
  }

  @Test
  void nothingIsLatchedUntilTheLineHasIdled() {
    Wave wave = Wave.of("fzh114").serial("0 00010000 0 1 0 11111100 1 1", 52_000, 0);
    wave.model.advance(10_000_000 + 2 * 572_000 + 3_000_000);
    assertThat(wave.model.ram().dump()).isEqualTo("?? ?? ?? ?? ?? ??");
    wave.model.advance(10_000_000 + 2 * 572_000 + 3_000_001);
    assertThat(wave.model.ram().dump()).isEqualTo("3F ?? ?? ?? ?? ??");
  }

  /** Each frame starts at a good rate, and still reads as 18 14. */
  @ParameterizedTest
  @CsvSource({
    "52000, 52000, 72000, 32000, 72 us",
    "57000, 57000, 59500, 59500, 59.5 us",
    "52000, 30000, 52000, 52000, 41 us"
  })
  void everyBitIsTimed(long first, long stop, long even, long odd, String measured) {
    Wave wave = Wave.of("fzh114").serial("0 00011000 1", first, stop);
    String second = "00010100011";
    for (int bit = 0; bit < second.length(); bit++) {
      wave.set(
          "SDA",
          second.charAt(bit) - '0',
          bit < 3 && even > 60_000 ? first : bit % 2 == 1 ? even : odd);
    }
    assertThat(wave.set("SDA", 1, 4_000_000).errors())
        .singleElement()
        .asString()
        .contains("lasts " + measured, "47 us to 57 us");
  }
}
