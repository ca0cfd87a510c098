package dev.segbridge.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A real bootloader from Debian's arduino-core-avr, and where it lies in flash.
 *
 * <p>Debian's optiboot has 532 bytes, so it runs past the end of flash, and over its own version
 * number. It has only relative jumps, so we load it 512 bytes lower, without that number.
 */
public record Bootloader(String file, int address, int lastSignatureByte) {
  private static final Path FOLDER = Path.of("/usr/share/arduino/hardware/arduino/avr/bootloaders");
  private static final int ATMEGA328P = 0x0F;

  public static final Bootloader NONE = new Bootloader("", 0, ATMEGA328P);
  public static final Bootloader OPTIBOOT =
      new Bootloader("optiboot/optiboot_atmega328.hex", 0x7C00, ATMEGA328P);
  public static final Bootloader OLD_NANO =
      new Bootloader("atmega/ATmegaBOOT_168_atmega328.hex", 0x7800, ATMEGA328P);

  /** The same optiboot, with the one byte changed that a build for the ATmega328PB changes. */
  public static final Bootloader OPTIBOOT_328PB = new Bootloader(OPTIBOOT.file, 0x7C00, 0x16);

  public static final Bootloader DIECIMILA =
      new Bootloader("atmega/ATmegaBOOT_168_diecimila.hex", 0x3800, ATMEGA328P);

  /** The 32 KiB of a chip that has this bootloader and that firmware. */
  public byte[] flashWith(Path firmware) throws IOException {
    byte[] flash = new byte[32 * 1024];
    Arrays.fill(flash, (byte) 0xFF);
    ByteBuffer.wrap(flash).put(binary(firmware));
    if (address > 0) {
      ByteBuffer.wrap(flash).put(address, binary(FOLDER.resolve(file)));
    }
    if (lastSignatureByte != ATMEGA328P) {
      // LDI r24, 0x95 and a call come before LDI r24, 0x0F.
      int at = new String(flash, StandardCharsets.ISO_8859_1).indexOf("\u0085\u00E9", address) + 4;
      assertThat(flash[at]).isEqualTo((byte) 0x8F);
      flash[at] = (byte) (0x80 | (lastSignatureByte & 15));
      flash[at + 1] = (byte) (0xE0 | lastSignatureByte >> 4);
    }
    return flash;
  }

  /** What avr-objcopy reads in a hex file. */
  public static byte[] binary(Path hex) throws IOException {
    Path file = Files.createTempFile("image", ".hex");
    try {
      Files.writeString(file, Files.readString(hex).replaceAll(":027FFE00\\w+\\s+", ""));
      Run.process(Run.words("avr-objcopy -I ihex -O binary", file)).ok();
      return Files.readAllBytes(file);
    } finally {
      Files.delete(file);
    }
  }
}
