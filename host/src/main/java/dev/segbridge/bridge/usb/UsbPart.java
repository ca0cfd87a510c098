package dev.segbridge.bridge.usb;

import java.util.Arrays;
import java.util.Optional;

/** The USB chips that segbridge recognises, with advice for the user about each. */
public enum UsbPart {
  FT232H("ft232h", "0403:6014"),
  FT2232H("ft232h", "0403:6010"),
  FT4232H("ft232h", "0403:6011 0403:6048"),
  CH341A("ch341", "1a86:5512"),
  FT2232D("", ""),
  FT232R("", "0403:6001"),
  FT_X("", "0403:6015"),
  CH341_UART("", "1a86:5523"),
  CH341_PRINTER("", "1a86:5584"),
  CH340("", "1a86:7523"),
  CH347("", "1a86:55da 1a86:55db 1a86:55dc 1a86:55dd 1a86:55de");

  private final String kind;
  private final String ids;

  UsbPart(String kind, String ids) {
    this.kind = kind;
    this.ids = ids;
  }

  /** The older FT2232C and D have the same id as the FT2232H. Only the release number differs. */
  static Optional<UsbPart> identify(String id, int release) {
    return Arrays.stream(values())
        .filter(part -> part.ids.contains(id))
        .findFirst()
        .map(part -> part == FT2232H && release < 0x0700 ? FT2232D : part);
  }

  /** The kind of bridge that drives this part directly, or empty if there is none. */
  public String kind() {
    return kind;
  }

  /** How many of its ports can be a bridge, if the part can be one at all. */
  public int ports() {
    return this == FT2232H || this == FT4232H ? 2 : 1;
  }

  /** Whether a user who asks for this kind of bridge may have meant this part. */
  boolean resembles(String wanted) {
    return name().startsWith("FT") == wanted.startsWith("ft");
  }

  /** Why this part cannot be driven directly, and what to do. It is empty for a usable part. */
  public String advice() {
    return switch (this) {
      case FT232H, FT2232H, FT4232H, CH341A -> "";
      case FT2232D ->
          "An FT2232C or D lacks the commands that time the pins. Use an FT232H, FT2232H or FT4232H.";
      case FT232R, FT_X ->
          "An FT232R or FT-X is a UART with no MPSSE. It serves --bridge uart:PORT, or on an Arduino --bridge serial:PORT.";
      case CH341_UART ->
          "This CH341 is in UART mode, which serves --bridge uart:PORT. For --bridge ch341, move its jumper to pins 1-2 (I2C/SPI) and plug it in again.";
      case CH341_PRINTER ->
          "This CH341 is in printer mode. Move its jumper to pins 1-2 (I2C/SPI) and plug it in again.";
      case CH340 ->
          "A CH340 is only a UART. It serves --bridge uart:PORT, or on an Arduino --bridge serial:PORT.";
      case CH347 ->
          "A CH347 is not supported: it has no timed pin stream. Use a CH341A or an FT232H; its UARTs serve --bridge uart:PORT.";
    };
  }
}
