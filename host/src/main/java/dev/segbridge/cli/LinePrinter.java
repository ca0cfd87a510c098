package dev.segbridge.cli;

import dev.segbridge.io.Json;
import dev.segbridge.station.Slot;
import dev.segbridge.station.Station;
import dev.segbridge.station.record.Ledger;
import dev.segbridge.station.record.Unit;
import dev.segbridge.text.Names;
import java.util.List;

/**
 * Prints what a station does: a verdict a line on standard output, and the rest on standard error.
 */
final class LinePrinter implements Station.Listener {
  private final Invocation call;
  private final Thread command = Thread.currentThread();

  LinePrinter(Invocation call) {
    this.call = call;
  }

  @Override
  public void begun(Slot slot) {
    List<Ledger.Earlier> shown =
        slot.earlier().subList(Math.max(0, slot.earlier().size() - 10), slot.earlier().size());
    StringBuilder text =
        new StringBuilder(
            slot.serial()
                + " is on fixture "
                + slot.number()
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
  public void finished(Slot slot, Unit unit) {
    if (call.json()) {
      call.console()
          .print(
              new Json()
                  .put("verdict", unit.verdict().name())
                  .put("serial", unit.serial())
                  .put("attempt", unit.attempt())
                  .put("fixture", slot.number())
                  .put("simulated", unit.origin().simulated())
                  .put("steps", unit.result().steps().stream().map(Reports::step).toList())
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
                      + slot.number()
                      + (unit.origin().simulated() ? " (simulated)" : "")
                      + "  "
                      + Names.printable(unit.explanation()))
                  .strip());
    }
  }

  @Override
  public void connectionChanged(Slot slot) {
    call.console()
        .err()
        .println(
            "Fixture "
                + slot.number()
                + (slot.offline().isEmpty()
                    ? " is back."
                    : " is offline, and will be tried every second. " + slot.offline()));
  }

  /** The command may be waiting for the keyboard. */
  @Override
  public void halted() {
    command.interrupt();
  }
}
