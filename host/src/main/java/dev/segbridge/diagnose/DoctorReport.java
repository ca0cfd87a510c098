package dev.segbridge.diagnose;

import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.BridgeException;
import dev.segbridge.io.Version;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.List;
import java.util.Optional;

/**
 * The text that a user can send with a report of a problem. Its sections are added as the checks
 * run, so it is useful even if one of them ends the command.
 */
public final class DoctorReport {
  private static final String HEADING =
      """
      segbridge doctor report, format 1
      Names of users and machines, folders and passwords are left out. Please read it before you send it.
      """;

  private final Redactor redactor;
  private final StringBuilder text = new StringBuilder(HEADING);

  public DoctorReport(Redactor redactor) {
    this.redactor = redactor;
  }

  /** Adds the versions of the software, and the devices that are plugged in. */
  public void addMachine(DeviceScan scan) {
    section("Versions");
    fixed("segbridge: " + Version.current());
    for (String property :
        List.of(
            "java.version", "java.vendor", "os.name", "os.version", "os.arch", "native.encoding")) {
      field(property, System.getProperty(property, "unknown"));
    }
    section("Devices");
    int otherPorts = 0;
    for (DeviceScan.Entry entry : scan.entries()) {
      if (!entry.usbId().isEmpty()) {
        field(entry.usbId(), (entry.bridge() + " " + entry.description()).strip());
      } else if (!entry.bridge().equals(BridgeSpec.SIMULATOR)) {
        // A Bluetooth port often has its owner's name.
        otherPorts++;
      }
    }
    fixed("serial ports that are not on USB: " + otherPorts);
    scan.problems().forEach(problem -> field("problem", problem));
  }

  /** Adds what was asked for: the bridge, and the chip with its wiring if one was named. */
  public void addSetup(BridgeSpec bridge, Optional<Setup> setup) {
    section("Setup");
    field("bridge", bridge.text() + (bridge.simulated() ? " (simulated)" : ""));
    if (setup.isEmpty()) {
      fixed("chip: none was named, so none was probed. Add --chip or --panel.");
      return;
    }
    fixed("chip: " + setup.get().panel().chip().title());
    Supply supply = setup.get().supply();
    fixed("supply: " + (supply.isKnown() ? supply : "not given"));
    setup.get().clockHertz().ifPresent(hertz -> fixed("clock: " + Units.frequency(hertz)));
    WiringAdvice.of(setup.get()).forEach(row -> fixed(row.wire() + ": " + row.pin()));
    setup.get().warnings().forEach(warning -> field("warning", warning));
  }

  /** Adds the result of the probe, and what the link carried for it. */
  public void addProbe(ConnectionCheck check) {
    section("Probe");
    field("firmware", check.firmware().isEmpty() ? "unknown" : check.firmware());
    field(check.failure().isEmpty() ? "passed" : "failed", check.message());
    section("Link counters of the probe");
    check.counters().byName().forEach((name, count) -> fixed(name + ": " + count));
  }

  /** Runs the part of the selftest that is safe while a chip is connected, and adds its results. */
  public void addSelfTest(BridgeSpec bridge, ConnectionCheck check) {
    section("Selftest");
    if (!(bridge.kind() instanceof SerialKind)) {
      fixed("not run: it checks firmware, and this bridge has none.");
      return;
    }
    if (check.failure().filter(BridgeException.class::isInstance).isPresent()) {
      fixed("not run: the bridge does not work.");
    } else {
      try {
        BridgeInfo info =
            SelfTest.runWithoutPins(
                bridge,
                result ->
                    field(
                        result.outcome().name(), (result.name() + " " + result.detail()).strip()));
        fixed("program bytes: " + info.programBytes());
        fixed("sample bytes: " + info.sampleBytes());
        fixed("pin mask: " + Hex.bytes(info.pinMask()));
      } catch (BridgeException failure) {
        field("failed", String.valueOf(failure.getMessage()));
      }
    }
    fixed("left out: every check that could move a pin, because that can harm a connected chip.");
    fixed(
        "To run those, disconnect everything from D2 to D7, and send the output of this command too:");
    fixed("    segbridge selftest --bridge " + redactor.redact(bridge.text()));
  }

  /** Adds the failure that ended the command. */
  public void addFailure(Throwable failure) {
    section("Stopped early");
    field(failure.getClass().getSimpleName(), String.valueOf(failure.getMessage()));
  }

  public String text() {
    return text.toString();
  }

  private void section(String title) {
    text.append("\n[").append(title).append("]\n");
  }

  /** Adds a value that may hold text from the user or the machine. */
  private void field(String name, String value) {
    fixed(name + ": " + Names.printable(redactor.redact(value).replace('\n', ' ')));
  }

  private void fixed(String line) {
    text.append(line).append('\n');
  }
}
