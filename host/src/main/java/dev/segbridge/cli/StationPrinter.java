package dev.segbridge.cli;

import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.AttemptJson;
import dev.segbridge.station.FixtureStatus;
import dev.segbridge.station.StationListener;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.record.Sample;
import dev.segbridge.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints what a station does: one line for each verdict on standard output, and everything else on
 * standard error.
 */
final class StationPrinter implements StationListener, AutoCloseable {
  private static final int MAX_EARLIER_SHOWN = 10;

  private final Console console;
  private final boolean json;
  private final @Nullable PrintQueue queue;
  private final Thread command = Thread.currentThread();

  /** With {@code inBackground}, a console that takes no output does not stop the tests. */
  StationPrinter(Console console, boolean json, boolean inBackground) {
    this.console = console;
    this.json = json;
    queue = inBackground ? new PrintQueue(console) : null;
  }

  void note(String text) {
    print(() -> console.err().println(text));
  }

  private void print(Runnable printing) {
    if (queue == null) {
      printing.run();
    } else {
      queue.add(printing);
    }
  }

  @Override
  public void interrupted(Attempt attempt) {
    note(
        attempt.serial()
            + " was under test on fixture "
            + attempt.origin().fixture()
            + " when the station last ended. It is recorded as "
            + attempt.verdict()
            + (attempt.verdict() == Verdict.FAIL ? "." : "; test it again."));
  }

  @Override
  public void begun(FixtureStatus fixture) {
    List<RecordStore.Earlier> earlier = fixture.earlier();
    StringBuilder text =
        new StringBuilder(
            fixture.serial()
                + " is on fixture "
                + fixture.number()
                + (earlier.isEmpty() ? "." : ". It is a retest:"));
    for (RecordStore.Earlier before :
        earlier.subList(Math.max(0, earlier.size() - MAX_EARLIER_SHOWN), earlier.size())) {
      text.append(System.lineSeparator())
          .append(
              "  attempt "
                  + before.attempt()
                  + ": "
                  + before.verdict()
                  + " at "
                  + before.started()
                  + (before.simulated() ? " (simulated)" : ""));
    }
    note(text.toString());
  }

  @Override
  public void failed(FixtureStatus fixture, StepResult step) {
    note(
        fixture.serial()
            + " has failed "
            + step.name()
            + ". The remaining questions only help to find the cause; type abandon to skip them.");
  }

  @Override
  public void finished(FixtureStatus fixture, Attempt attempt) {
    String line = json ? AttemptJson.of(attempt).toString() : verdictLine(fixture, attempt);
    print(() -> console.print(line));
    if (attempt.sample() != Sample.NONE && attempt.verdict() != attempt.sample().expected()) {
      note(
          "The known-"
              + attempt.sample().text()
              + " sample must get "
              + attempt.sample().expected()
              + ". Fixture "
              + fixture.number()
              + " tests no unit until it does. Check the fixture and the sample.");
    }
  }

  private static String verdictLine(FixtureStatus fixture, Attempt attempt) {
    return (attempt.verdict()
            + " "
            + attempt.serial()
            + " attempt "
            + attempt.attempt()
            + ", fixture "
            + fixture.number()
            + (attempt.origin().simulated() ? " (simulated)" : "")
            + (attempt.sample() == Sample.NONE
                ? ""
                : " (known-" + attempt.sample().text() + " sample)")
            + "  "
            + Names.printable(attempt.explanation()))
        .strip();
  }

  @Override
  public void refused(FixtureStatus fixture, String why) {
    note(Names.quote(fixture.serial()) + " was not tested: " + why);
  }

  @Override
  public void connectionChanged(FixtureStatus fixture) {
    note(
        "Fixture "
            + fixture.number()
            + (fixture.offline().isEmpty()
                ? " is back."
                : " is offline, and will be tried every second. " + fixture.offline()));
  }

  /** Interrupts the command, because it may be waiting for the keyboard. */
  @Override
  public void halted() {
    command.interrupt();
  }

  @Override
  public void close() {
    if (queue != null) {
      queue.close();
    }
  }
}
