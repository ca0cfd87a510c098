package dev.segbridge.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  private static final long SECOND = 1_000_000_000;
  private static final int[] FIGURES = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
  private static final List<String> NUMBERS = List.of("1999", "2000", "3001", "1999");

  @TempDir Path folder;
  private final Waveform wave = new Waveform();

  private static int figure(String number, int digit) {
    return FIGURES[number.charAt(digit) - '0'];
  }

  private List<String> readings() throws IOException {
    return Run.cli("decode --readings --json", wave.write(folder))
        .ok()
        .json()
        .each("readings", "text");
  }

  @Test
  void eachChangeIsListedOnceWithItsTime() throws IOException {
    wave.strobed(0xC0, 0, 0, 0, 0);
    for (int last : new int[] {0x06, 0x06, 0x5B, 0xCF}) {
      wave.pause(SECOND).strobed(0xC0, 0x66, 0, last);
    }
    Path file = wave.write(folder);
    JsonTree json = Run.cli("decode --readings --format json", file).ok().json();
    assertThat(json.each("readings", "text")).containsExactly("41", "42", "43.");
    assertThat(json.each("readings", "time_ns"))
        .map(time -> Long.parseLong(time) / 1_000_000)
        .containsExactly(1_000L, 3_000L, 4_000L);
    assertThat(Run.cli("decode --readings", file).ok().out())
        .contains("1 s  \"41\"  1b 1c 1f 1g 2b 2c");
    assertThat(Run.cli("decode --readings --format csv", file).ok().out())
        .startsWith("\uFEFFtime_ns,text,lit\r\n1000170000,41,1b 1c 1f 1g 2b 2c\r\n")
        .contains(",'43.,");
    Run.cli("decode --format csv", file).refuses("Add --readings");
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "true, 10", "false, 30"})
  void slowDigitsGiveNoHalfWrittenReading(boolean clears, long waitMillis) throws IOException {
    int[] grids = {0x08, 0x88, 0x48, 0xC8};
    for (String number : NUMBERS) {
      wave.pause(SECOND);
      for (int step = clears ? 0 : 4; step < 8; step++) {
        wave.uart(grids[step % 4], step < 4 ? 0 : figure(number, step % 4));
        wave.pause(waitMillis * 1_000_000);
      }
    }
    assertThat(readings()).isEqualTo(NUMBERS);
  }

  /** The capture starts and ends in the middle of a refresh. */
  @ParameterizedTest
  @CsvSource({"false, 0", "false, 2", "true, 0", "true, 2"})
  void aRefreshThatNeverPausesGivesItsReadings(boolean clears, int start) throws IOException {
    int steps = clears ? 8 : 4;
    for (int i = start; i < 5 * steps * NUMBERS.size() - 1; i++) {
      String number = NUMBERS.get(i / (5 * steps));
      wave.strobed(0xC0 + 2 * (i % 4), clears && i % 8 < 4 ? 0 : figure(number, i % 4));
    }
    assertThat(readings()).isEqualTo(NUMBERS);
  }

  @Test
  void keyPollingDoesNotHideThePausesAndADarkPanelIsAReading() throws IOException {
    for (int[] frame : new int[][] {{0xC0, 0x06}, {0xC0, 0x5B}, {0x80}, {0x88}}) {
      wave.strobed(0x40).strobed(frame);
      for (int poll = 0; poll < 40; poll++) {
        wave.pause(2_000_000).strobed(0x42, 0, 0, 0, 0, 0);
      }
    }
    assertThat(readings()).containsExactly("1", "2", "", "2");
  }
}
