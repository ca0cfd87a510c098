package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.line.Station;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line in a terminal. One keyboard carries both serial numbers and answers: a line answers the
 * question that is open, and is otherwise a serial number.
 */
final class LineDesk implements Prompter {
  private static final Pattern ON_FIXTURE = Pattern.compile("@(\\d{1,3})\\s+(.*)");

  private final Station station;
  private final Console console;
  private final Keyboard keyboard;

  /** Guarded by the station's monitor. */
  private @Nullable CompletableFuture<Optional<String>> question;

  private boolean ended;

  LineDesk(Station station, Console console) {
    this.station = station;
    this.console = console;
    this.keyboard = new Keyboard(console);
  }

  @Override
  public Optional<String> ask(String prompt) throws InterruptedException {
    CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
    synchronized (station) {
      if (ended) {
        return Optional.empty();
      }
      keyboard.prompt(prompt);
      question = answer;
      station.changed();
    }
    station.await(answer::isDone);
    return answer.join();
  }

  /** Returns when the input has ended and every unit has its verdict. */
  void run() throws InterruptedException {
    // Piped answers can only be told from serial numbers by their order, so those units go singly.
    boolean singly = station.job().script().asks() && !console.interactive();
    for (boolean more = true; more; ) {
      station.await(
          () -> question != null || (singly ? station.isIdle() : station.next().isPresent()));
      invite();
      Optional<String> line = keyboard.line();
      more = line.isPresent();
      Matcher directed = ON_FIXTURE.matcher(line.orElse(""));
      if (directed.matches()) {
        scan(directed.group(2), Integer.parseInt(directed.group(1)));
      } else if (!answer(line) && !line.orElse("").isEmpty()) {
        scan(line.orElse(""), 0);
      }
    }
    station.await(station::isIdle);
  }

  private void invite() {
    synchronized (station) {
      if (console.interactive() && question == null) {
        console
            .err()
            .println(
                "Scan a serial number"
                    + (station.slots().size() > 1
                        ? station.next().map(slot -> " for fixture " + slot.number()).orElse("")
                        : "")
                    + ":");
      }
    }
  }

  /** Returns whether a question took the line. */
  private boolean answer(Optional<String> line) {
    synchronized (station) {
      CompletableFuture<Optional<String>> open = question;
      ended = line.isEmpty();
      question = null;
      if (open != null) {
        open.complete(line);
        station.changed();
      }
      return open != null;
    }
  }

  private void scan(String serial, int fixture) throws InterruptedException {
    try {
      if (!station.job().script().asks()) {
        station.await(() -> station.offer(serial, fixture).isPresent());
      } else if (station.offer(serial, fixture).isEmpty()) {
        // Waiting here would leave that fixture's next question unanswered for ever.
        console
            .err()
            .println(
                Names.quote(serial)
                    + " was not started: the fixture is busy, or the unit is under test. Scan it again.");
      }
    } catch (InputException refused) {
      console.err().println(refused.getMessage());
    }
  }
}
