package dev.segbridge.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.Bootloader;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs {@code flash} through jSerialComm and a pty, against the real bootloaders in simavr. */
@Tag("rig")
class FlashTest {
  @TempDir Path folder;

  static Stream<org.junit.jupiter.params.provider.Arguments> boards() {
    return Stream.of(
        org.junit.jupiter.params.provider.Arguments.of(Bootloader.OPTIBOOT, "ATmega328P", "115200"),
        org.junit.jupiter.params.provider.Arguments.of(Bootloader.OLD_NANO, "ATmega328P", "57600"),
        org.junit.jupiter.params.provider.Arguments.of(
            Bootloader.OPTIBOOT_328PB, "ATmega328PB", "115200"));
  }

  /** A board whose program is one jump to itself. */
  private AvrBoard newBoard(Bootloader bootloader) throws IOException {
    Path idle = Files.writeString(folder.resolve("idle.hex"), ":02000000FFCF30\n:00000001FF\n");
    return new AvrBoard(bootloader, idle, (nanos, pin, level) -> 0xFF);
  }

  @ParameterizedTest
  @MethodSource("boards")
  void theFirmwareIsWrittenAndNothingElse(Bootloader bootloader, String part, String baud)
      throws IOException {
    try (AvrBoard board = newBoard(bootloader)) {
      JsonTree result = Run.cli("flash --json", board.path).ok().json();
      assertThat(result.text("part")).isEqualTo(part);
      assertThat(result.text("baud")).isEqualTo(baud);
      assertThat(board.flash()).isEqualTo(bootloader.flashWith(AvrBoard.IMAGE));
      Run.cli("clear --chip fzh114 --bridge serial:" + board.path).ok();
    }
  }

  @Test
  void anotherPartIsNamedAndLeftAlone() throws IOException {
    try (AvrBoard board = newBoard(Bootloader.DIECIMILA)) {
      byte[] before = board.flash();
      assertThat(Run.cli("flash", board.path).exits(3).err())
          .contains("ATmega168 (signature 1E 94 06)");
      assertThat(board.flash()).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    ":02000000FFCF31 :00000001FF, bad.hex:1: the record's checksum",
    ":03000000FFCF2F :00000001FF, not as long as it says",
    ":02000000FFCF30, cut short",
    ":00000001FF, no code at address 0",
    "hello, not an Intel HEX record",
    ":02000000FFCF30 :02780000FFCFB8 :00000001FF, bad.hex:2: address 7800 belongs to the bootloader",
    ":020000040001F9 :02000000FFCF30 :00000001FF, beyond the 32 KiB",
    ":02000000FFCF30 :020000000000FE :00000001FF, two values",
    ":02000000FFCF30 :00000001FF :00000001FF, follows the end record"
  })
  void aBadImageIsRefusedBeforeThePortOpens(String records, String problem) throws IOException {
    Path image = Files.writeString(folder.resolve("bad.hex"), records.replace(' ', '\n'));
    Run.cli("flash", folder.resolve("no-port"), image).refuses(problem);
  }
}
