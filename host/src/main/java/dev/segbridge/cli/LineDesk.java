package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.CodeReply;
import dev.segbridge.inspect.LookReply;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.script.Script;
import dev.segbridge.station.Station;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line in a terminal. One keyboard carries both serial numbers and answers, and an answer must
 * never reach another unit than the one that it was meant for.
 */
final class LineDesk implements TextInput {
  private static final Pattern ON_FIXTURE = Pattern.compile("@(\\d{1,3})(?:\\s+(.*))?");

  /** {@code answer} gets a line that {@code fits}, or any that the question is to deal with. */
  private record OpenQuestion(Predicate<String> fits, CompletableFuture<Optional<String>> answer) {}

  private final Station station;
  private final Console console;
  private final Keyboard keyboard;

  /** Piped answers are told from serial numbers by their order, so those units go singly. */
  private final boolean singly;

  /** Guarded by the station's monitor. */
  private @Nullable OpenQuestion question;

  private boolean ended;
  private int refusals;

  LineDesk(Station station, Console console) {
    this.station = station;
    this.console = console;
    keyboard = new Keyboard(console);
    singly = station.job().script().asks() && !console.typed();
  }

  @Override
  public Optional<String> read(String prompt) throws InterruptedException {
    return read(prompt, line -> true);
  }

  @Override
  public Optional<String> read(String prompt, Predicate<String> fits) throws InterruptedException {
    OpenQuestion asked = new OpenQuestion(fits, new CompletableFuture<>());
    synchronized (station) {
      if (ended) {
        return Optional.empty();
      }
      keyboard.prompt(prompt);
      question = asked;
      station.changed();
    }
    station.await(asked.answer()::isDone);
    Optional<String> line = asked.answer().join();
    if (singly && line.filter(text -> !text.isEmpty() && !fits.test(text)).isPresent()) {
      // The input is out of step, and its next y may be meant for the next unit.
      throw new NoAnswerException(
          "Nobody looked: "
              + Names.quote(line.get())
              + " came in place of an answer. Test this unit again.");
    }
    return line;
  }

  /**
   * Runs until the input has ended and every unit has its verdict.
   *
   * @return how many lines were refused as serial numbers
   */
  int run() throws InterruptedException {
    station.await(station::isReady);
    for (boolean more = true; more; ) {
      station.await(
          () -> question != null || (singly ? station.isIdle() : station.next().isPresent()));
      invite();
      Optional<String> line =
          keyboard.line().filter(text -> !List.of("exit", "quit").contains(Names.key(text)));
      more = line.isPresent();
      if (more) {
        take(line.get());
      } else {
        answer(line);
      }
    }
    station.await(station::isIdle);
    return refusals;
  }

  private void invite() {
    synchronized (station) {
      if (console.typed() && question == null) {
        String fixture =
            station.statuses().size() > 1
                ? station.next().map(status -> " for fixture " + status.number()).orElse("")
                : "";
        // What was scanned before now would be tested on the panel that is still in the fixture.
        keyboard.dropEarlyLines();
        console.err().println("Scan a serial number" + fixture + ", or type exit:");
      }
    }
  }

  private void take(String line) throws InterruptedException {
    Matcher directed = ON_FIXTURE.matcher(line);
    boolean isScan;
    boolean answered;
    synchronized (station) {
      isScan =
          !line.isEmpty()
              && (question == null
                  || (!question.fits().test(line)
                      && (directed.matches() || resemblesASerial(line))));
      answered = (singly || !isScan) && answer(Optional.of(line));
    }
    if (!isScan) {
      return;
    }
    if (answered) {
      station.await(station::isIdle);
    }
    if (directed.matches()) {
      scan(directed.group(2) == null ? "" : directed.group(2), Integer.parseInt(directed.group(1)));
    } else if (isStrayAnswer(line)) {
      refusals++;
      console
          .err()
          .println(
              Names.quote(line)
                  + " is an answer, but no question is open. If it is a serial number, put @1 before it.");
    } else {
      scan(line, 0);
    }
  }

  /** With no pattern to go by, it must be built like the serial number of a recent unit. */
  private boolean resemblesASerial(String line) {
    return station
        .job()
        .serialPattern()
        .map(pattern -> pattern.matcher(line).matches())
        .orElseGet(
            () ->
                station.statuses().stream()
                    .anyMatch(status -> outline(status.serial()).equals(outline(line))));
  }

  private static String outline(String text) {
    return text.replaceAll("\\p{L}", "A").replaceAll("\\d+", "9");
  }

  /** A unit that fails before its question leaves its answer behind. */
  private boolean isStrayAnswer(String line) {
    Script script = station.job().script();
    if (script.asks() && Answers.yesOrNo(line).isPresent()) {
      return true;
    }
    boolean begun = station.statuses().stream().anyMatch(status -> !status.serial().isEmpty());
    return begun
        && !resemblesASerial(line)
        && ((script.asks(Question.Kind.CODE) && CodeReply.fits(line))
            || (script.asks(Question.Kind.LOOK)
                && LookReply.fits(station.job().fixtures().get(0).panel(), line)));
  }

  /** Returns whether a question took the line. */
  private boolean answer(Optional<String> line) {
    synchronized (station) {
      OpenQuestion open = question;
      ended = line.isEmpty();
      question = null;
      if (open != null) {
        open.answer().complete(line);
        station.changed();
      }
      return open != null;
    }
  }

  private void scan(String serial, int fixture) throws InterruptedException {
    try {
      if (!station.job().script().asks() && !console.typed()) {
        station.await(() -> station.offer(serial, fixture).isPresent());
      } else if (station.offer(serial, fixture).isEmpty()) {
        // Waiting would leave that fixture's next question unanswered, or no time to load it.
        refusals++;
        console
            .err()
            .println(
                Names.quote(serial)
                    + " was not started: the fixture is busy, or the unit is under test. Scan it again when that is done.");
      }
    } catch (InputException refused) {
      refusals++;
      console.err().println(refused.getMessage());
    }
  }
}
