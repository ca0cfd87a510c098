package dev.segbridge.cli;

import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.BackgroundSync;
import dev.segbridge.station.RunSummary;
import dev.segbridge.station.ScanRouter;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.hook.CommandHooks;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.text.Names;
import dev.segbridge.web.Browser;
import dev.segbridge.web.LocalServer;
import dev.segbridge.web.operator.OperatorPage;
import java.util.List;

/** Runs a production station. */
final class LineCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "line",
              "SCRIPT --db FILE --operator NAME",
              "Test unit after unit, and record each. Repeat --bridge for several fixtures.",
              LineOptions.FLAGS,
              List.of("line smoke.seg --bridge serial:COM3 --db results.db --operator OP1 --web")),
          LineCommand::run);

  private LineCommand() {}

  @SuppressWarnings("try") // The sync runs by itself until it is closed.
  private static int run(Invocation call) throws InterruptedException {
    Console console = call.console();
    LineOptions options = LineOptions.of(call);
    StationSetup setup = options.setup();
    StationPrinter printer = new StationPrinter(console, options.json(), options.web());
    Station station = new Station(setup, printer);

    int refusals = 0;
    OperatorPage page = new OperatorPage(station);
    try (printer;
        LocalServer web = options.web() ? new LocalServer(page, options.port()) : null;
        RecordStore store = new RecordStore(options.database());
        BackgroundSync unused =
            options
                .server()
                .map(to -> new BackgroundSync(store.syncTo(to), printer::note, station::report))
                .orElse(null);
        CommandHooks hooks =
            new CommandHooks(
                options.before(), options.after(), store, station::report, printer::note);
        station) {
      if (web == null) {
        ScanRouter router = new ScanRouter(station, new Keyboard(console));
        station.start(
            store,
            number ->
                new TerminalPrompter(
                    console,
                    router,
                    setup.fixtures().size() > 1 ? "[fixture " + number + "] " : ""),
            hooks);
        refusals = router.run();
        hooks.drain();
      } else {
        station.start(store, page::prompter, hooks);
        String address = web.start();
        printer.note("The operator's page is at " + address + " (Ctrl-C stops the line).");
        if (options.browser()) {
          Browser.open(address, console.environment());
        }
        station.await(() -> false);
      }
    } catch (InterruptedException interrupted) {
      station.requireRunning();
      throw interrupted;
    } finally {
      // A station that stops interrupts this thread. That has been handled, so clear the flag.
      if (station.stopped().isPresent()) {
        Thread.interrupted();
      }
    }
    return summarise(console, station.summary(), refusals);
  }

  private static int summarise(Console console, RunSummary summary, int refusedScans) {
    VerdictCounts shift = summary.units();
    int refusals = refusedScans + summary.refusals();
    console
        .err()
        .println(
            Names.count(shift.attempts(), "attempt")
                + ": "
                + shift.count(Verdict.PASS)
                + " passed, "
                + shift.count(Verdict.FAIL)
                + " failed, "
                + Names.count(shift.count(Verdict.ERROR), "error")
                + ". First-pass yield "
                + shift.yieldText()
                + "."
                + (refusals == 0
                    ? ""
                    : " Refused: " + Names.count(refusals, "serial number") + "."));
    if (shift.attempts() == 0 && refusals > 0) {
      return Exit.BAD_INPUT;
    }
    return shift.count(Verdict.ERROR) + summary.wrongSamples() > 0
        ? Exit.FIXTURE_ERROR
        : shift.count(Verdict.FAIL) > 0 ? Exit.FAILED : Exit.PASSED;
  }
}
