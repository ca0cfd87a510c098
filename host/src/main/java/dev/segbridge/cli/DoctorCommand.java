package dev.segbridge.cli;

import dev.segbridge.diagnose.ConnectionCheck;
import dev.segbridge.diagnose.DeviceScan;
import dev.segbridge.diagnose.WiringAdvice;
import dev.segbridge.io.Json;
import dev.segbridge.io.Version;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import java.util.List;
import java.util.Optional;

/** Prints the problems between this machine and a chip, and how to wire the chip. */
final class DoctorCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "doctor",
              "",
              "Find what stops a bridge working, print the wiring, and probe the chip.",
              List.of(),
              List.of("doctor", "doctor --bridge ft232h --chip bl55077 --vdd 5")),
          DoctorCommand::run);

  private DoctorCommand() {}

  private static int run(Invocation call) {
    call.arguments().words(0, 0);
    BridgeSpec bridge = call.bridge();
    Optional<Setup> setup = call.namedPanel().map(panel -> call.setup(bridge, panel));
    DeviceScan scan = DeviceScan.take();
    List<WiringAdvice> wiring = setup.map(WiringAdvice::of).orElse(List.of());
    String voltages = bridge.kind().voltages(call.supply());
    ConnectionCheck check =
        setup.map(ConnectionCheck::ofChip).orElseGet(() -> ConnectionCheck.ofBridge(bridge));
    int exit = check.failure().map(Exit::of).orElse(Exit.PASSED);
    Console console = call.console();
    if (call.json()) {
      List<Json> wires =
          wiring.stream()
              .map(
                  row ->
                      new Json()
                          .put("wire", row.wire())
                          .put("pin", row.pin())
                          .put("note", row.note()))
              .toList();
      console.print(
          PortsCommand.json(scan)
              .put("wiring", wires)
              .put("voltages", voltages)
              .put("probe", check.message())
              .put("passed", exit == Exit.PASSED)
              .put("simulated", bridge.simulated())
              .toString());
      return exit;
    }
    console.print(
        "segbridge "
            + Version.current()
            + ", Java "
            + System.getProperty("java.version")
            + ", "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch"));
    console.print("\nBridges:");
    console.table(PortsCommand.rows(scan));
    console.print(
        scan.problems().isEmpty() ? "\nNothing on this machine stands in the way." : "\nProblems:");
    scan.problems().forEach(problem -> console.print("- " + problem));
    if (setup.isPresent()) {
      console.print(
          "\nWiring of the " + setup.get().panel().chip().title() + " to " + bridge.text() + ":");
      console.table(
          wiring.stream().map(row -> List.of(row.wire(), row.pin(), row.note())).toList());
      console.print(voltages);
    }
    console.print("\n" + check.message());
    return exit;
  }
}
