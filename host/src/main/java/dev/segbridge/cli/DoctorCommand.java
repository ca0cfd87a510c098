package dev.segbridge.cli;

import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.driver.Capability;
import dev.segbridge.diagnose.ChipProbe;
import dev.segbridge.diagnose.DeviceScan;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.ChipException;
import dev.segbridge.io.Json;
import dev.segbridge.io.Version;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what is wrong between this machine and a chip, and how to wire them. */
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

  private static final String STILL_DARK =
      "The bus is fine. If the panel stays dark, the cause is past the chip: check the panel's contacts and wiring,"
          + " and on an LCD driver the VLCD voltage and that OSC is tied low.";

  private record Outcome(int exit, String words) {}

  private DoctorCommand() {}

  private static int run(Invocation call) {
    call.arguments().words(0, 0);
    BridgeSpec bridge = call.bridge();
    Optional<Setup> setup = call.namedPanel().map(panel -> call.setup(bridge, panel));
    DeviceScan scan = DeviceScan.take();
    List<List<String>> wiring = setup.map(DoctorCommand::wiring).orElse(List.of());
    String voltages = bridge.kind().voltages(call.supply());
    Outcome outcome = setup.map(DoctorCommand::probe).orElseGet(() -> openOnly(bridge));
    Console console = call.console();
    if (call.json()) {
      List<Json> wires =
          wiring.stream()
              .map(
                  row ->
                      new Json()
                          .put("wire", row.get(0))
                          .put("pin", row.get(1))
                          .put("note", row.get(2)))
              .toList();
      console.print(
          PortsCommand.json(scan)
              .put("wiring", wires)
              .put("voltages", voltages)
              .put("probe", outcome.words())
              .put("passed", outcome.exit() == Exit.PASSED)
              .put("simulated", bridge.simulated())
              .toString());
      return outcome.exit();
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
      console.table(wiring);
      console.print(voltages);
    }
    console.print("\n" + outcome.words());
    return outcome.exit();
  }

  private static List<List<String>> wiring(Setup setup) {
    Wiring wiring = setup.wiring();
    ChipType chip = wiring.chip();
    BridgeKind kind = setup.bridge().kind();
    List<List<String>> rows = new ArrayList<>();
    for (int wire = 0; wire < chip.wires().size(); wire++) {
      int pin = wiring.pins().get(wire);
      boolean answers = pin == wiring.dataPin() && chip.has(Capability.class);
      String note =
          answers || kind.opensDrain(wiring)
              ? "pull up to the chip's supply with 4.7 kOhm"
              : wire == 0 && kind.floatsAtStart()
                  ? "pull up with 4.7 kOhm: it floats while the board starts"
                  : "no pull-up needed";
      rows.add(List.of(chip.wires().get(wire), kind.pinName(pin), note));
    }
    rows.add(List.of("GND", "GND", "the two must share their ground"));
    rows.add(
        List.of(
            "VDD",
            "supply",
            "an input counts as high from " + chip.facts().highThreshold() + " x VDD"));
    return rows;
  }

  private static Outcome probe(Setup setup) {
    try (Session session = Session.of(setup)) {
      session.connect();
      String start =
          StepPrinter.subject(session) + ": the bridge works (" + session.firmware() + ")";
      return new Outcome(
          Exit.PASSED,
          ChipProbe.run(session)
              .map(verified -> start + ", and " + verified + ". " + STILL_DARK)
              .orElse(start + ". This chip cannot answer; run `segbridge pattern all` and look."));
    } catch (ChipException | BridgeException failure) {
      return new Outcome(Exit.of(failure), String.valueOf(failure.getMessage()));
    }
  }

  /** Opening moves no pin, so any chip that the bridge can carry serves. */
  private static Outcome openOnly(BridgeSpec bridge) {
    String next = "Name a --bridge and a --chip to get the wiring table and probe the chip.";
    if (bridge.simulated()) {
      return new Outcome(Exit.PASSED, next);
    }
    try (Session session =
        Session.of(
            Setup.of(
                bridge.text(),
                Panels.load(bridge.kind().pins().size() == 1 ? "fzh114" : "fzh181")))) {
      session.connect();
      return new Outcome(
          Exit.PASSED, bridge.text() + ": the bridge works (" + session.firmware() + "). " + next);
    } catch (BridgeException failure) {
      return new Outcome(Exit.FIXTURE_ERROR, String.valueOf(failure.getMessage()));
    }
  }
}
