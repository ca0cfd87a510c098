package dev.segbridge.flash;

import dev.segbridge.bridge.serial.SerialConnection;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.SerialTransport;
import dev.segbridge.protocol.Transport;
import dev.segbridge.text.Hex;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a board's bootloader, writes an image through it, and reads the image back. */
public final class Flasher {

  /** A bootloader is known by its rate. The slowest is tried only to name its part. */
  private static final List<Integer> RATES = List.of(115_200, 57_600, 19_200);

  private static final Set<String> SUITABLE = Set.of("ATmega328P", "ATmega328PB", "ATmega328");

  /** The signatures are those of avr-libc's headers and the datasheets. */
  private static final Map<String, String> PARTS =
      Map.of(
          "1E 95 0F", "ATmega328P",
          "1E 95 16", "ATmega328PB",
          "1E 95 14", "ATmega328",
          "1E 94 06", "ATmega168",
          "1E 94 0B", "ATmega168P",
          "1E 94 15", "ATmega168PB",
          "1E 93 07", "ATmega8",
          "1E 93 0F", "ATmega88P",
          "1E 97 03", "ATmega1280",
          "1E 97 05", "ATmega1284P");

  /** What was found on the port. */
  public record Board(String part, String signature, int baud) {
    public String bootloader() {
      return baud == RATES.get(0) ? "optiboot" : "old bootloader";
    }
  }

  /** Is told of each page. Every page counts twice: when it is written, and when it is verified. */
  public interface Progress {
    void advanced(int done, int total);
  }

  private final String port;
  private final FirmwareImage image;
  private final Progress progress;

  public Flasher(String port, FirmwareImage image, Progress progress) {
    this.port = port;
    this.image = image;
    this.progress = progress;
  }

  public Board flash() {
    for (int baud : RATES) {
      try (SerialConnection line = SerialConnection.open(port, baud, false)) {
        line.resetBoard();
        Optional<Board> board = flashThrough(line, baud);
        if (board.isPresent()) {
          return board.get();
        }
      } catch (IOException failure) {
        throw new BridgeException(
            port
                + ": "
                + failure.getMessage()
                + ". The firmware may be incomplete. Check the cable, and flash again.",
            failure);
      }
    }
    throw new BridgeException(
        port
            + ": no bootloader answers at "
            + SerialTransport.describe(RATES)
            + ". Check that this is the port of a Nano or Uno, and that nothing is connected to D0, D1 or RST.");
  }

  /** The result is empty if no bootloader answers on this line, whose board was just reset. */
  Optional<Board> flashThrough(Transport line, int baud) throws IOException {
    Stk500 bootloader = new Stk500(line);
    if (!bootloader.synchronise()) {
      return Optional.empty();
    }
    String signature = bootloader.signature();
    String part = PARTS.getOrDefault(signature, "unknown part");
    if (!SUITABLE.contains(part)) {
      bootloader.leave();
      throw new BridgeException(
          port
              + ": the bootloader at "
              + baud
              + " baud reports an "
              + part
              + " (signature "
              + signature
              + "). Nothing was written. Use a board with an ATmega328P or ATmega328PB.");
    }
    writeAndVerify(bootloader);
    bootloader.leave();
    return Optional.of(new Board(part, signature, baud));
  }

  private void writeAndVerify(Stk500 bootloader) throws IOException {
    int pages = (image.content().length() + Stk500.PAGE_BYTES - 1) / Stk500.PAGE_BYTES;
    for (int page = 0; page < pages; page++) {
      bootloader.writePage(page * Stk500.PAGE_BYTES, page(page));
      progress.advanced(page + 1, 2 * pages);
    }
    for (int page = 0; page < pages; page++) {
      int address = page * Stk500.PAGE_BYTES;
      int wrong = Arrays.mismatch(bootloader.readPage(address), page(page));
      if (wrong >= 0) {
        throw new BridgeException(
            port
                + ": address "
                + Hex.format(4, address + wrong)
                + " does not hold what was written. Flash again, with another cable. If that fails too, replace the board.");
      }
      progress.advanced(pages + page + 1, 2 * pages);
    }
  }

  private byte[] page(int number) {
    int start = number * Stk500.PAGE_BYTES;
    byte[] page = Arrays.copyOfRange(image.content().bytes(), start, start + Stk500.PAGE_BYTES);
    Arrays.fill(
        page, Math.min(page.length, image.content().length() - start), page.length, (byte) 0xFF);
    return page;
  }
}
