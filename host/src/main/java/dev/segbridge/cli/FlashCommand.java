package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.flash.FirmwareImage;
import dev.segbridge.flash.Flasher;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import java.util.List;

/** Puts the bridge firmware on a Nano or Uno. */
final class FlashCommand {
  private static final Flag SLOW =
      new Flag(
          "--slow",
          "",
          "Write the firmware for 115200 baud, for an adapter that fails at 1 Mbaud.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "flash",
              "PORT [IMAGE.hex]",
              "Write the bridge firmware to an Arduino Nano or Uno, and verify it.",
              List.of(SLOW),
              List.of("flash COM3", "flash /dev/ttyUSB0 --slow")),
          FlashCommand::run);

  private FlashCommand() {}

  private static int run(Invocation call) {
    List<String> words = call.arguments().words(1, 2);
    String port = words.get(0).replaceFirst("(?i)^serial:", "").replaceFirst("@\\d+$", "");
    boolean slow = call.arguments().has(SLOW);
    if (port.isBlank()) {
      throw call.arguments().misuse("The port is missing.");
    }
    if (slow && words.size() > 1) {
      throw new InputException("--slow chooses a built-in image. Give either --slow or a file.");
    }
    FirmwareImage image =
        words.size() > 1
            ? FirmwareImage.read(UserFiles.path(words.get(1)))
            : FirmwareImage.builtIn(slow);
    Console console = call.console();
    Flasher.Board board;
    try (ProgressBar bar = new ProgressBar(console.err(), "Writing and verifying")) {
      board = new Flasher(port, image, call.json() ? (done, total) -> {} : bar::show).flash();
    }
    if (call.json()) {
      console.print(
          new Json()
              .put("port", port)
              .put("part", board.part())
              .put("signature", board.signature())
              .put("bootloader", board.bootloader())
              .put("baud", board.baud())
              .put("image", image.name())
              .put("bytes", image.content().length())
              .put("verified", true)
              .toString());
    } else {
      console.print(
          board.part()
              + ", "
              + board.bootloader()
              + " at "
              + board.baud()
              + " baud: wrote and verified "
              + image.content().length()
              + " bytes of "
              + image.name()
              + ".");
      console.print("Flashed. Check it with: segbridge selftest --bridge serial:" + port);
    }
    return Exit.PASSED;
  }
}
