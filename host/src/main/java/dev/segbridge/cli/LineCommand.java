package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.station.BackgroundSync;
import dev.segbridge.station.ScanRouter;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Postgres;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import dev.segbridge.web.LocalServer;
import dev.segbridge.web.operator.OperatorPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Runs a production station. */
final class LineCommand {
  private static final Flag DB =
      new Flag("--db", "FILE", "The SQLite file for the records. It is made if it is missing.");
  private static final Flag OPERATOR = new Flag("--operator", "NAME", "Who is testing.");
  private static final Flag STATION =
      new Flag("--station", "NAME", "Default: this machine's name.");
  private static final Flag PATTERN =
      new Flag(
          "--serial-pattern",
          "REGEX",
          "What a whole serial number must match, as in \"SN[0-9]{6}\".");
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
              List.of(DB, OPERATOR, STATION, PATTERN, WEB, PORT, SYNC),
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
    Station station = new Station(setup(call), new StationPrinter(call));

    int refusals = 0;
    OperatorPage page = new OperatorPage(station);
    try (LocalServer web = arguments.has(WEB) ? new LocalServer(page, port) : null;
        RecordStore store = new RecordStore(database);
        BackgroundSync unused =
            server
                .map(to -> new BackgroundSync(store.syncTo(to), console.err()::println))
                .orElse(null);
        station) {
      if (web == null) {
        ScanRouter router = new ScanRouter(station, new Keyboard(console));
        station.start(
            store,
            number ->
                new TerminalPrompter(
                    console,
                    router,
                    station.statuses().size() > 1 ? "[fixture " + number + "] " : ""));
        refusals = router.run();
      } else {
        station.start(store, page::prompter);
        console
            .err()
            .println("The operator's page is at " + web.start() + " (Ctrl-C stops the line).");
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
    VerdictCounts shift = station.status().shift();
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
    return shift.count(Verdict.ERROR) > 0
        ? Exit.FIXTURE_ERROR
        : shift.count(Verdict.FAIL) > 0 ? Exit.FAILED : Exit.PASSED;
  }

  private static StationSetup setup(Invocation call) throws InterruptedException {
    Arguments arguments = call.arguments();
    String operator = name(arguments.required(OPERATOR), OPERATOR);
    String station =
        name(arguments.value(STATION).orElseGet(() -> machineName(call.console())), STATION);
    ScriptLoader.requireNamedBridge(call);
    List<BridgeSpec> bridges = call.namedBridges();
    StationSetup.requireDistinct(bridges);
    if (bridges.size() > 1 && arguments.has(Invocation.TRACE)) {
      throw new InputException("--trace follows one bridge. Leave it out, or give one --bridge.");
    }
    return StationSetup.of(
        ScriptLoader.fromFile(call, bridges),
        station,
        operator,
        arguments.value(PATTERN).map(LineCommand::pattern));
  }

  private static String name(String text, Flag flag) {
    if (text.isBlank() || text.length() > 100) {
      throw new InputException(flag.name() + " needs a name of 1 to 100 characters.");
    }
    return Names.printable(text.strip());
  }

  private static Pattern pattern(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException bad) {
      throw new InputException(
          PATTERN.name()
              + ": "
              + bad.getDescription()
              + " near character "
              + (bad.getIndex() + 1)
              + ". Write a regular expression, as in SN[0-9]{6}.",
          bad);
    }
  }

  /** Java's own method asks DNS, which can be slow on a factory's network. */
  private static String machineName(Console console) {
    Path file = Path.of("/etc/hostname");
    return console
        .variable("COMPUTERNAME")
        .or(
            () ->
                Files.isReadable(file)
                    ? UserFiles.read(file).lines().filter(line -> !line.isBlank()).findFirst()
                    : Optional.empty())
        .or(() -> console.variable("HOSTNAME"))
        .orElse("station");
  }
}
