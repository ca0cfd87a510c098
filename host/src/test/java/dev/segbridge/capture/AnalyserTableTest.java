package dev.segbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts are those of Saleae's analysers, and the commands are the datasheets'. */
class AnalyserTableTest {
  private static final int[][] TWELVE = {{0x03}, {0x40}, {0xC0, 0x06, 0x00, 0x5B}, {0x8F}};

  @TempDir Path folder;

  private Run decode(String options, CharSequence table) throws IOException {
    return Run.cli("decode " + options, Files.writeString(folder.resolve("table.csv"), table));
  }

  private static String logic1(int[][] frames, boolean packets, IntFunction<String> radix) {
    StringBuilder table = new StringBuilder("Time [s],Packet ID,MOSI,MISO\n");
    for (int frame = 0; frame < frames.length; frame++) {
      for (int word = 0; word < frames[frame].length; word++) {
        table.append(
            (1000 + 500 * frame + 9 * word)
                + "e-6,"
                + (packets ? frame : 0)
                + ","
                + radix.apply(frames[frame][word])
                + ",\n");
      }
    }
    return table.toString();
  }

  private static String hex(int value) {
    return "0x" + HexFormat.of().toHexDigits((byte) value);
  }

  @Test
  void everyRadixGivesTheSameText() throws IOException {
    IntFunction<String> ascii =
        value -> value > 32 && value < 127 ? "" + (char) value : "'" + value + "'";
    List<IntFunction<String>> radixes =
        List.of(
            AnalyserTableTest::hex,
            Integer::toString,
            Integer::toHexString,
            value ->
                "0b  "
                    + Integer.toBinaryString(256 + value).substring(1).replaceFirst("....", "$0  "),
            ascii,
            value -> ascii.apply(value) + " (" + hex(value) + ")",
            value ->
                value > 32 && value < 127 ? "" + (char) value : "\\" + hex(value).substring(1));
    for (IntFunction<String> radix : radixes) {
      assertThat(decode("--chip tm1628", logic1(TWELVE, true, radix)).ok().out())
          .contains("\"12", "timing was not checked")
          .doesNotContain("looks wrong", "sample period");
    }
  }

  @Test
  void wrongSettingsOfTheAnalyserAreNamed() throws IOException {
    assertThat(
            decode(
                    "--chip tm1628",
                    logic1(TWELVE, true, value -> hex(Integer.reverse(value) >>> 24)))
                .ok()
                .out())
        .contains("\"12", "set it to LSB first");
    assertThat(decode("--chip tm1628", logic1(TWELVE, false, AnalyserTableTest::hex)).ok().out())
        .contains("\"12", "Enable channel");
    assertThat(
            decode("--chip tm1628", logic1(new int[][] {{0x06C0, 0x5B00}}, true, Integer::toString))
                .out())
        .contains("word size looks wrong");
    assertThat(
            decode(
                    "--chip ht1621",
                    logic1(
                        new int[][] {{0x80}, {0x85}, {0xA0, 0x7F}}, true, AnalyserTableTest::hex))
                .out())
        .contains("set it to 1 bit");
  }

  @Test
  void logic2GivesAnFm1906sFramesBitByBit() throws IOException {
    StringBuilder table = new StringBuilder("name,type,start_time,duration,\"mosi\",\"miso\"\n");
    int micros = 0;
    for (String frame : List.of("100000000010", "1010000101111", "100000000110")) {
      table.append("\"SPI\",\"enable\"," + micros++ + "e-6,1e-8,,\n");
      for (int i = 0; i < frame.length(); i++) {
        char bit = frame.charAt(i);
        table.append("\"SPI\",\"result\"," + micros++ + "e-6,1e-8,0x0" + bit + ",0x00\n");
      }
      table.append("\"SPI\",\"disable\"," + micros++ + "e-6,1e-8,,\n");
    }
    assertThat(decode("--json --chip ht1621", table).ok().out())
        .contains("SYS EN", "LCD ON", "SEG2/COM0", "SEG2/COM3")
        .doesNotContain("looks wrong");
    assertThat(decode("", table).ok().out()).contains("SYS EN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x38", "0x70", "56"})
  void logic1GivesAnI2cAddressInSevenOrEightBits(String address) throws IOException {
    String table =
        """
        Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
        0.0010,0,@,0xC8,Write,ACK
        0.0011,0,@,0x00,Write,ACK
        0.0012,0,@,0xF0,Write,ACK
        0.0020,,@,,Write,NAK
        0.0030,2,@,0x48,Write,ACK
        """
            .replace("@", address);
    assertThat(decode("--chip bl55077", table).ok().out())
        .contains("[70 C8 00 F0]", "NACK at byte 1  [70]", "[70 48]");
  }

  @Test
  void logic2GivesI2cAndAnFzh1691sBytesAreReversed() throws IOException {
    String table =
        """
        name,type,start_time,duration,"ack","address","read","data"
        "I2C","start",0.001,4e-08,,,,
        "I2C","address",0.00101,8e-05,true,0x01,true,
        "I2C","data",0.0011,8e-05,true,,,0x60
        "I2C","stop",0.0012,4e-08,,,,
        """;
    assertThat(decode("--chip fzh1691", table).ok().out())
        .contains("[C0 06]")
        .doesNotContain("NACK");
    assertThat(decode("--chip bl55077", table.replace("0x01,true", "0x38,false")).ok().out())
        .contains("[70 60]");
    decode("--chip tm1628", table).refuses("I2C");
  }

  @Test
  void theChipIsFoundAndReadingsKeepTheRowsTimes() throws IOException {
    String table = logic1(TWELVE, true, AnalyserTableTest::hex) + "2.5,4,0xC0,\n2.50001,4,0x66,\n";
    assertThat(decode("--readings --json", table).ok().out())
        .contains("\"12", "\"42")
        .containsPattern("time_ns\": ?2500\\d{6}\\D");
  }

  @Test
  void aBadValueIsRefusedWithItsLine() throws IOException {
    decode("--chip tm1628", logic1(TWELVE, true, AnalyserTableTest::hex).replace("0x40", "0xZZ"))
        .refuses("table.csv:3", "0xZZ");
  }
}
