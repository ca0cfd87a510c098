package dev.segbridge.flash;

import dev.segbridge.error.InputException;
import dev.segbridge.protocol.Payload;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Reads an Intel HEX file that is meant for the application's part of an ATmega328P's flash. */
final class IntelHex {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int SEGMENT_BASE = 2;
  private static final int SEGMENT_START = 3;
  private static final int LINEAR_BASE = 4;
  private static final int LINEAR_START = 5;

  /** A record has a length, two bytes of address and a type, then its data, then a checksum. */
  private static final int HEADER = 4;

  private static final int FLASH_BYTES = 32 * 1024;
  private static final String REMEDY = " Build or download the file again.";

  private final String name;
  private final byte[] flash = new byte[FirmwareImage.MAX_BYTES];
  private final BitSet given = new BitSet();
  private int line;
  private long base;
  private boolean ended;

  private IntelHex(String name) {
    this.name = name;
    Arrays.fill(flash, (byte) 0xFF);
  }

  /**
   * Returns the flash from address 0 to the last byte given. Gaps hold FF, as erased flash does.
   */
  static Payload parse(String name, String text) {
    IntelHex file = new IntelHex(name);
    text.lines().forEach(line -> file.take(Names.plain(line).strip()));
    if (!file.ended) {
      throw new InputException(
          name + ": the end record is missing, so the file is cut short." + REMEDY);
    }
    if (!file.given.get(0)) {
      throw new InputException(
          name + ": there is no code at address 0, where a program starts. Name a firmware image.");
    }
    return Payload.of(Arrays.copyOf(file.flash, file.given.length()));
  }

  private void take(String text) {
    line++;
    if (text.isEmpty()) {
      return;
    }
    ByteBuffer record = ByteBuffer.wrap(decode(text));
    if (ended) {
      throw fault("a record follows the end record. Give one image in one file.");
    }
    int length = record.get(0) & 0xFF;
    int type = record.get(3) & 0xFF;
    if (type == DATA) {
      for (int i = 0; i < length; i++) {
        store(base + record.getChar(1) + i, record.get(HEADER + i));
      }
    } else if (type == END) {
      ended = true;
    } else if ((type == SEGMENT_BASE || type == LINEAR_BASE) && length == 2) {
      base = (long) record.getChar(HEADER) << (type == LINEAR_BASE ? 16 : 4);
    } else if (type != SEGMENT_START && type != LINEAR_START) {
      throw fault(
          "Intel HEX has no record of type " + Hex.bytes(type) + " with this length." + REMEDY);
    }
  }

  private byte[] decode(String text) {
    if (!text.matches(":\\p{XDigit}{10,520}") || text.length() % 2 == 0) {
      throw fault(
          "this is not an Intel HEX record, such as :00000001FF. Name a complete .hex file.");
    }
    byte[] record = HexFormat.of().parseHex(text, 1, text.length());
    if (record.length != HEADER + (record[0] & 0xFF) + 1) {
      throw fault("the record is not as long as it says." + REMEDY);
    }
    if (IntStream.range(0, record.length).map(i -> record[i]).sum() % 256 != 0) {
      throw fault("the record's checksum is wrong." + REMEDY);
    }
    return record;
  }

  private void store(long address, byte value) {
    if (address >= FLASH_BYTES) {
      throw fault("the image has data beyond the 32 KiB of an ATmega328P. Build it for that part.");
    }
    int at = (int) address;
    if (at >= flash.length) {
      throw fault(
          "address "
              + Hex.format(4, at)
              + " belongs to the bootloader. Use an image of at most "
              + flash.length
              + " bytes, without a bootloader.");
    }
    if (given.get(at) && flash[at] != value) {
      throw fault("address " + Hex.format(4, at) + " is given two values." + REMEDY);
    }
    given.set(at);
    flash[at] = value;
  }

  private InputException fault(String problem) {
    return new InputException(name + ":" + line + ": " + problem);
  }
}
