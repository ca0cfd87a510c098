package dev.segbridge.cli;

import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.BackgroundSync;
import dev.segbridge.station.RunSummary;
import dev.segbridge.station.ScanRouter;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.UnitHooks;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Postgres;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import dev.segbridge.web.LocalServer;
import dev.segbridge.web.operator.OperatorPage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Runs a production station. */
final class LineCommand {
  private static final Flag DB =
      new Flag("--db", "FILE", "The SQLite file for the records. It is made if it is missing.");
  private static final Flag WEB =
      new Flag("--web", "", "Serve the operator's page on this machine.");
  private static final Flag PORT =
      new Flag("--port", "N", "The page's port (default 8790; 0 is any).");
  private static final Flag SYNC =
      new Flag(
          "--sync",
          "URL",
          "Copy the records to postgresql://USER@HOST/DATABASE in the background.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "line",
              "SCRIPT --db FILE --operator NAME",
              "Test unit after unit, and record each. Repeat --bridge for several fixtures.",
              Stream.of(List.of(DB, WEB, PORT, SYNC), StationOptions.FLAGS)
                  .flatMap(List::stream)
                  .toList(),
              List.of("line smoke.seg --bridge serial:COM3 --db results.db --operator OP1 --web")),
          LineCommand::run);

  private LineCommand() {}

  @SuppressWarnings("try") // The sync runs by itself until it is closed.
  private static int run(Invocation call) throws InterruptedException {
    Arguments arguments = call.arguments();
    Console console = call.console();
    Path database = RecordCommands.localFile(arguments.required(DB));
    Optional<Postgres> server =
        arguments.value(SYNC).map(address -> Postgres.at(address, console.environment()));
    OptionalInt port =
        arguments.value(PORT).stream()
            .mapToInt(text -> Units.count(text, 0, 65_535, PORT.name()))
            .findFirst();
    StationSetup setup = StationOptions.setup(call);
    StationPrinter printer = new StationPrinter(console, call.json(), arguments.has(WEB));
    Station station = new Station(setup, printer);

    int refusals = 0;
    OperatorPage page = new OperatorPage(station);
    try (printer;
        LocalServer web = arguments.has(WEB) ? new LocalServer(page, port) : null;
        RecordStore store = new RecordStore(database);
        BackgroundSync unused =
            server.map(to -> new BackgroundSync(store.syncTo(to), printer::note)).orElse(null);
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
            UnitHooks.NONE);
        refusals = router.run();
      } else {
        station.start(store, page::prompter, UnitHooks.NONE);
        printer.note("The operator's page is at " + web.start() + " (Ctrl-C stops the line).");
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
