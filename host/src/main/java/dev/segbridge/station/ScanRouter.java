package dev.segbridge.station;

import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.inspect.CodeReply;
import dev.segbridge.inspect.LookReply;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.script.Script;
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
 * Decides whether each line of the keyboard is a serial number or an answer, and sends it to the
 * station or to the open question. An answer must never reach a unit that it was not meant for.
 */
public final class ScanRouter implements TextInput {
  private static final Pattern ON_FIXTURE = Pattern.compile("@(\\d{1,3})(?:\\s+(.*))?");

  /**
   * {@code answer} gets the next line that is not a scan. A line that {@code fits} is never a scan.
   */
  private record OpenQuestion(Predicate<String> fits, CompletableFuture<Optional<String>> answer) {}

  private final Station station;
  private final SharedInput keyboard;

  /**
   * In piped input, only the order tells answers from serial numbers, so units run one at a time.
   */
  private final boolean oneAtATime;

  /** Guards {@code question} and {@code ended}. */
  private final Object lock = new Object();

  private @Nullable OpenQuestion question;

  private boolean ended;
  private int refusals;

  public ScanRouter(Station station, SharedInput keyboard) {
    this.station = station;
    this.keyboard = keyboard;
    oneAtATime = station.setup().script().asks() && !keyboard.isTyped();
  }

  @Override
  public Optional<String> read(String prompt) throws InterruptedException {
    return read(prompt, line -> true);
  }

  @Override
  public Optional<String> read(String prompt, Predicate<String> fits) throws InterruptedException {
    OpenQuestion asked = new OpenQuestion(fits, new CompletableFuture<>());
    synchronized (lock) {
      if (ended) {
        return Optional.empty();
      }
      keyboard.prompt(prompt);
      question = asked;
      station.changes().signal();
    }
    station.await(asked.answer()::isDone);
    Optional<String> line = asked.answer().join();
    if (oneAtATime && line.filter(text -> !text.isEmpty() && !fits.test(text)).isPresent()) {
      // An answer is missing from the input, so the next y may be meant for the next unit.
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
  public int run() throws InterruptedException {
    station.await(station::isReady);
    for (boolean more = true; more; ) {
      station.await(
          () -> hasQuestion() || (oneAtATime ? station.isIdle() : station.next().isPresent()));
      promptForScan();
      Optional<String> line =
          keyboard.nextLine().filter(text -> !List.of("exit", "quit").contains(Names.key(text)));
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

  private boolean hasQuestion() {
    synchronized (lock) {
      return question != null;
    }
  }

  private void promptForScan() {
    synchronized (lock) {
      if (keyboard.isTyped() && question == null) {
        String fixture =
            station.statuses().size() > 1
                ? station.next().map(status -> " for fixture " + status.number()).orElse("")
                : "";
        // What was scanned before now would be tested on the panel that is still in the fixture.
        keyboard.dropEarlyLines();
        keyboard.tell("Scan a serial number" + fixture + ", or type exit:");
      }
    }
  }

  private void take(String line) throws InterruptedException {
    Matcher directed = ON_FIXTURE.matcher(line);
    boolean isScan;
    boolean answered;
    synchronized (lock) {
      isScan =
          !line.isEmpty()
              && (question == null
                  || (!question.fits().test(line)
                      && (directed.matches() || resemblesASerial(line))));
      answered = (oneAtATime || !isScan) && answer(Optional.of(line));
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
      keyboard.tell(
          Names.quote(line)
              + " is an answer, but no question is open. If it is a serial number, put @1 before it.");
    } else {
      scan(line, 0);
    }
  }

  /**
   * Without a pattern, a serial number must have letters and digits where a recent one had them.
   */
  private boolean resemblesASerial(String line) {
    return station
        .setup()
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

  /** If a unit fails before its question is asked, its piped answer is left over. */
  private boolean isStrayAnswer(String line) {
    Script script = station.setup().script();
    if (script.asks() && Answers.yesOrNo(line).isPresent()) {
      return true;
    }
    boolean begun = station.statuses().stream().anyMatch(status -> !status.serial().isEmpty());
    return begun
        && !resemblesASerial(line)
        && ((script.asks(Question.Kind.CODE) && CodeReply.fits(line))
            || (script.asks(Question.Kind.LOOK)
                && LookReply.fits(station.setup().fixtures().get(0).panel(), line)));
  }

  /** Returns whether a question took the line. */
  private boolean answer(Optional<String> line) {
    synchronized (lock) {
      OpenQuestion open = question;
      ended = line.isEmpty();
      question = null;
      if (open != null) {
        open.answer().complete(line);
        station.changes().signal();
      }
      return open != null;
    }
  }

  private void scan(String serial, int fixture) throws InterruptedException {
    try {
      if (!station.setup().script().asks() && !keyboard.isTyped()) {
        station.await(() -> station.offer(serial, fixture).isPresent());
      } else if (station.offer(serial, fixture).isEmpty()) {
        // Waiting would block that fixture's next question, and leave no time to change the unit.
        refusals++;
        keyboard.tell(
            Names.quote(serial)
                + " was not started: the fixture is busy, or the unit is under test. Scan it again when that is done.");
      }
    } catch (InputException refused) {
      refusals++;
      keyboard.tell(refused.getMessage());
    }
  }
}
