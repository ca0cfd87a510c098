package dev.segbridge.cli;

import dev.segbridge.bridge.serial.SerialPorts;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.text.Json;
import java.util.ArrayList;
import java.util.List;

/** Lists what could be a bridge. */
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
    List<List<String>> rows = new ArrayList<>();
    for (SerialPorts.Port port : SerialPorts.list()) {
      rows.add(List.of("serial:" + port.path(), port.usbId(), port.description()));
    }
    rows.add(List.of(BridgeSpec.SIMULATOR, "", "the simulator; needs no hardware"));
    if (call.json()) {
      List<Json> ports =
          rows.stream()
              .map(
                  row ->
                      new Json()
                          .put("bridge", row.get(0))
                          .put("usb_id", row.get(1))
                          .put("description", row.get(2)))
              .toList();
      call.console().print(new Json().put("ports", ports).toString());
    } else {
      call.console().table(rows);
    }
    return Exit.PASSED;
  }
}
