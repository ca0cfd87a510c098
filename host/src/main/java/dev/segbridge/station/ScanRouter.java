package dev.segbridge.station;

import static java.util.Objects.requireNonNull;

import dev.segbridge.error.NoAnswerException;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.station.record.Sample;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether each line of the keyboard is a serial number or an answer, and sends it to the
 * station or to the open question. An answer must never reach a unit that it was not meant for.
 */
public final class ScanRouter implements TextInput {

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

  /** The fixture that the last prompt told the operator to load, or 0. */
  private int announced;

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
    try {
      station.await(asked.answer()::isDone);
    } finally {
      synchronized (lock) {
        // A question that was interrupted must not take the next line.
        question = asked.equals(question) ? null : question;
      }
    }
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
    station.dropWaitingScan();
    station.await(station::isIdle);
    return refusals;
  }

  /** Whether a question waits for its answer. */
  public boolean hasQuestion() {
    synchronized (lock) {
      return question != null;
    }
  }

  /** A prompt that names the wrong fixture must not stay the last one, even during a question. */
  private void promptForScan() {
    synchronized (lock) {
      StationStatus status = station.status();
      int next = status.fixtures().size() > 1 && !station.setup().hasStart() ? status.next() : 0;
      if (keyboard.isTyped() && (question == null || next != announced) && !isWaitingForStart()) {
        announced = next;
        // A scan from before this prompt would be tested on the unit that is still in the fixture.
        keyboard.dropEarlyLines();
        keyboard.tell(
            question != null && next == 0
                ? "Every fixture is busy. Wait for the next prompt before you scan."
                : "Scan "
                    + wanted(status)
                    + (next > 0 ? " for fixture " + next : "")
                    + ", or type exit:");
      }
    }
  }

  private String wanted(StationStatus status) {
    Sample sample =
        status.next() == 0 ? Sample.NONE : status.neededSamples().get(status.next() - 1);
    if (status.operator().isEmpty()) {
      return "your badge";
    }
    return sample == Sample.NONE
        ? "a serial number"
        : "the known-" + sample.text() + " sample " + station.setup().rules().samples().get(sample);
  }

  private void take(String line) throws InterruptedException {
    boolean isScan;
    boolean answered;
    synchronized (lock) {
      isScan =
          !line.isEmpty()
              && (question == null || (!question.fits().test(line) && station.resemblesScan(line)));
      answered = (oneAtATime || !isScan) && answer(Optional.of(line));
    }
    if (isScan) {
      if (answered) {
        station.await(station::isIdle);
      }
      scan(line);
    }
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

  /**
   * Only piped input for a script with no questions waits for its fixture. Otherwise, waiting would
   * block that fixture's next question, and leave no time to change the unit.
   */
  private void scan(String line) throws InterruptedException {
    boolean waits = !station.setup().script().asks() && !keyboard.isTyped();

    if (waits && !station.setup().rules().samples().isEmpty()) {
      // What a fixture may test next depends on the verdict of its sample.
      station.await(
          () ->
              station.isIdle()
                  || station.status().neededSamples().stream()
                      .allMatch(sample -> sample == Sample.NONE));
    }
    String waited = station.status().waitingForStart();
    AtomicReference<ScanResult> last = new AtomicReference<>();
    station.await(
        () -> {
          last.set(station.scan(line, 0));
          return !waits || !requireNonNull(last.get()).mayStartLater();
        });
    ScanResult result = requireNonNull(last.get());
    if (!waited.isEmpty() && !waited.equals(result.subject())) {
      keyboard.tell(waited + " no longer waits for START.");
    }
    if (result.isRefusal()) {
      refusals++;
      keyboard.tell(result.message());
    } else if (result.outcome() == ScanResult.Outcome.OPERATOR_CHANGED) {
      keyboard.tell("The operator is now " + result.subject() + ".");
    } else if (result.outcome() == ScanResult.Outcome.WAITING_FOR_START) {
      keyboard.tell(
          result.subject()
              + " waits for START. Load it, and close "
              + (result.fixture() == 0 ? "the fixture." : "fixture " + result.fixture() + "."));
      // The next line of piped input would replace this scan.
      station.await(() -> keyboard.isTyped() || !isWaitingForStart());
    }
  }

  private boolean isWaitingForStart() {
    return !station.status().waitingForStart().isEmpty();
  }
}
