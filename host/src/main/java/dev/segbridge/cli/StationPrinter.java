package dev.segbridge.cli;

import dev.segbridge.io.Json;
import dev.segbridge.script.StepResult;
import dev.segbridge.station.FixtureStatus;
import dev.segbridge.station.Station;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.text.Names;
import java.util.List;

/**
 * Prints what a station does: one line for each verdict on standard output, and everything else on
 * standard error.
 */
final class StationPrinter implements Station.Listener {
  private final Invocation call;
  private final Thread command = Thread.currentThread();

  StationPrinter(Invocation call) {
    this.call = call;
  }

  @Override
  public void begun(FixtureStatus status) {
    List<RecordStore.Earlier> shown =
        status
            .earlier()
            .subList(Math.max(0, status.earlier().size() - 10), status.earlier().size());
    StringBuilder text =
        new StringBuilder(
            status.serial()
                + " is on fixture "
                + status.number()
                + (shown.isEmpty() ? "." : ". It is a retest:"));
    shown.forEach(
        before ->
            text.append(System.lineSeparator())
                .append("  attempt ")
                .append(before.attempt())
                .append(": ")
                .append(before.verdict())
                .append(" at ")
                .append(before.started())
                .append(before.simulated() ? " (simulated)" : ""));
    call.console().err().println(text);
  }

  @Override
  public void finished(FixtureStatus status, Attempt unit) {
    if (call.json()) {
      call.console()
          .print(
              new Json()
                  .put("verdict", unit.verdict().name())
                  .put("serial", unit.serial())
                  .put("attempt", unit.attempt())
                  .put("fixture", status.number())
                  .put("simulated", unit.origin().simulated())
                  .put("steps", unit.result().steps().stream().map(StepResult::toJson).toList())
                  .toString());
    } else {
      call.console()
          .print(
              (unit.verdict()
                      + " "
                      + unit.serial()
                      + " attempt "
                      + unit.attempt()
                      + ", fixture "
                      + status.number()
                      + (unit.origin().simulated() ? " (simulated)" : "")
                      + "  "
                      + Names.printable(unit.explanation()))
                  .strip());
    }
  }

  @Override
  public void connectionChanged(FixtureStatus status) {
    call.console()
        .err()
        .println(
            "Fixture "
                + status.number()
                + (status.offline().isEmpty()
                    ? " is back."
                    : " is offline, and will be tried every second. " + status.offline()));
  }

  /** Interrupts the command, because it may be waiting for the keyboard. */
  @Override
  public void halted() {
    command.interrupt();
  }
}
