package dev.segbridge.cli;

import dev.segbridge.diagnose.DeviceScan;
import dev.segbridge.io.Json;
import dev.segbridge.script.Syntax;
import java.util.List;

/** Lists the devices that could be a bridge. */
final class PortsCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "ports",
              "",
              "List serial ports and USB bridges, with the --bridge value of each.",
              List.of(),
              List.of("ports")),
          PortsCommand::run);

  private PortsCommand() {}

  private static int run(Invocation call) {
    call.arguments().words(0, 0);
    DeviceScan scan = DeviceScan.take();
    if (call.json()) {
      call.console().print(json(scan).toString());
    } else {
      call.console().table(rows(scan));
      scan.problems().forEach(problem -> call.console().err().println("warning: " + problem));
    }
    return Exit.PASSED;
  }

  static List<List<String>> rows(DeviceScan scan) {
    return scan.entries().stream()
        .map(
            entry ->
                List.of(
                    entry.bridge().isEmpty() ? "-" : entry.bridge(),
                    entry.usbId(),
                    entry.description()))
        .toList();
  }

  static Json json(DeviceScan scan) {
    List<Json> ports =
        scan.entries().stream()
            .map(
                entry ->
                    new Json()
                        .put("bridge", entry.bridge().isEmpty() ? null : entry.bridge())
                        .put("usb_id", entry.usbId())
                        .put("description", entry.description()))
            .toList();
    return new Json().put("ports", ports).put("problems", scan.problems());
  }
}
