package dev.segbridge.flash;

import dev.segbridge.io.Resources;
import dev.segbridge.io.UserFiles;
import dev.segbridge.protocol.Payload;
import java.nio.file.Path;

/** The bytes to put in a board's flash, from address 0. */
public record FirmwareImage(String name, Payload content) {

  /** A Nano's fuses keep the last 2 KiB of the 32 for the bootloader, whichever it is. */
  static final int MAX_BYTES = 30 * 1024;

  /** The bridge firmware that is in the jar, for 1 Mbaud or for 115200 baud. */
  public static FirmwareImage builtIn(boolean slow) {
    String name = slow ? "segbridge-atmega328p-115200.hex" : "segbridge-atmega328p.hex";
    return new FirmwareImage(name, IntelHex.parse(name, Resources.text(FirmwareImage.class, name)));
  }

  public static FirmwareImage read(Path file) {
    return new FirmwareImage(
        file.toString(), IntelHex.parse(file.toString(), UserFiles.read(file)));
  }
}
