package dev.segbridge.cli;

import dev.segbridge.diagnose.ConnectionCheck;
import dev.segbridge.diagnose.DeviceScan;
import dev.segbridge.diagnose.DoctorReport;
import dev.segbridge.diagnose.Redactor;
import dev.segbridge.diagnose.WiringAdvice;
import dev.segbridge.diagnose.WiringDiagram;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.io.Version;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prints the problems between this machine and a chip, and how to wire the chip. */
final class DoctorCommand {
  private static final Flag SVG =
      new Flag("--svg", "FILE", "Draw the wiring as SVG. The bridge need not be plugged in.");
  private static final Flag REPORT =
      new Flag(
          "--report",
          "FILE",
          "Write the findings as text to send with a bug report, without names or folders.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "doctor",
              "",
              "Find what stops a bridge working, print the wiring, and probe the chip.",
              List.of(SVG, REPORT),
              List.of(
                  "doctor",
                  "doctor --bridge ft232h --chip bl55077 --vdd 5",
                  "doctor --bridge serial --chip tm1628 --svg wiring.svg",
                  "doctor --bridge serial:COM3 --chip tm1628 --report report.txt")),
          DoctorCommand::run);

  private DoctorCommand() {}

  private static int run(Invocation call) {
    call.arguments().words(0, 0);
    Optional<Path> file = call.output(REPORT);
    DoctorReport report =
        new DoctorReport(new Redactor(call.console()::variable, namedPaths(call)));
    try {
      return examine(call, report);
    } catch (RuntimeException | LinkageError failure) {
      report.addFailure(failure);
      throw failure;
    } finally {
      file.ifPresent(path -> write(call, path, "report", report.text()));
    }
  }

  /** The ports and files that the user named, as they were typed. */
  private static List<String> namedPaths(Invocation call) {
    List<String> paths = new ArrayList<>();
    call.arguments().flags().values().forEach(paths::addAll);
    call.console().variable("SEGBRIDGE_BRIDGE").ifPresent(paths::add);
    call.console().variable("SEGBRIDGE_PANEL").ifPresent(paths::add);
    paths.replaceAll(path -> path.replaceFirst("^\\s*\\w{2,}[:：]", ""));
    paths.removeIf(path -> path.matches("(?i)[^/]*/[AB]|[^/]*=.*"));
    return paths;
  }

  private static int examine(Invocation call, DoctorReport report) {
    DeviceScan scan = DeviceScan.take();
    report.addMachine(scan);
    BridgeSpec bridge = call.bridge();
    Optional<Path> drawing = call.output(SVG);
    // People wire a board before it has a port, and the wiring is the same on every port.
    boolean onlyDraws = drawing.isPresent() && lacksPort(bridge) && !call.arguments().has(REPORT);
    BridgeSpec wired = onlyDraws ? BridgeSpec.parse(bridge.text() + ":PORT") : bridge;
    Optional<Setup> setup = call.namedPanel().map(panel -> call.setup(wired, panel));
    drawing.ifPresent(file -> write(call, file, "wiring", draw(setup)));
    List<WiringAdvice> wiring = setup.map(WiringAdvice::of).orElse(List.of());
    String voltages = bridge.kind().voltages(call.supply());
    report.addSetup(bridge, setup);
    ConnectionCheck check =
        onlyDraws
            ? ConnectionCheck.skipped(
                "Nothing was probed. To probe the chip, name the port: --bridge "
                    + wired.text()
                    + ".")
            : setup.map(ConnectionCheck::ofChip).orElseGet(() -> ConnectionCheck.ofBridge(bridge));
    report.addProbe(check);
    if (call.arguments().has(REPORT)) {
      report.addSelfTest(bridge, check);
    }
    Console console = call.console();
    if (call.json()) {
      console.print(
          PortsCommand.json(scan)
              .put("wiring", wiring.stream().map(DoctorCommand::json).toList())
              .put("voltages", voltages)
              .put("probe", check.message())
              .put("passed", check.failure().isEmpty())
              .put("simulated", bridge.simulated())
              .toString());
    } else {
      printMachine(console, scan);
      if (setup.isPresent()) {
        console.print(
            "\nWiring of the " + setup.get().panel().chip().title() + " to " + bridge.text() + ":");
        console.table(
            wiring.stream()
                .map(row -> List.of(row.wire(), row.pin(), row.note(), row.marking()))
                .toList());
        console.print(voltages);
      }
      console.print("\n" + check.message());
    }
    return check.failure().map(Exit::of).orElse(Exit.PASSED);
  }

  private static boolean lacksPort(BridgeSpec bridge) {
    return bridge.text().equals("serial") || bridge.text().equals("uart");
  }

  private static String draw(Optional<Setup> setup) {
    return WiringDiagram.draw(
        setup.orElseThrow(
            () ->
                new InputException(
                    "--svg draws the wiring of one chip. Name it with --chip or --panel.")));
  }

  private static void write(Invocation call, Path file, String what, String text) {
    UserFiles.write(file, text);
    call.console().err().println("Wrote the " + what + " to " + file + ".");
  }

  private static Json json(WiringAdvice row) {
    return new Json()
        .put("wire", row.wire())
        .put("pin", row.pin())
        .put("label", row.label().orElse(null))
        .put("note", row.note());
  }

  private static void printMachine(Console console, DeviceScan scan) {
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
  }
}
