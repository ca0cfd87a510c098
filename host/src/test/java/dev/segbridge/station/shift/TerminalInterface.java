package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.TerminalRig;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.ScanRouter;
import dev.segbridge.station.SharedInput;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.UnitHooks;
import dev.segbridge.station.record.RecordStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A station that is used by typing at a terminal. Fixtures take turns to ask, and here the seed
 * chooses whose turn it is, in place of the thread scheduler.
 */
final class TerminalInterface implements UserInterface {
  private static final Pattern SCAN_PROMPT =
      Pattern.compile("Scan a serial number(?: for fixture (\\d))?,.*");
  private static final Pattern QUESTION = Pattern.compile("\\[fixture (\\d)] .*]:?");
  private static final Pattern BEGUN = Pattern.compile(".* is on fixture (\\d)\\..*");
  private static final Pattern VERDICT =
      Pattern.compile("([A-Z]+) (.+?) attempt \\d+, fixture (\\d).*");

  private final TerminalRig terminal = new TerminalRig();
  private final Keys keys = new Keys();
  private final Station station;
  private final ScanRouter router;
  private final Thread routerThread;
  private final Random random;
  private final SortedMap<Integer, Question<?>> asking = new ConcurrentSkipListMap<>();
  private final List<Shown> verdicts = new ArrayList<>();

  /** The fixture whose question is on the terminal, or 0. */
  private volatile int turn;

  private int announced;
  private int askedFor;
  private int begunOn;

  TerminalInterface(StationSetup setup, RecordStore store, Random random)
      throws InterruptedException {
    this.random = random;
    station = new Station(setup, terminal.printer());
    router = new ScanRouter(station, keys);
    station.start(store, this::prompter, UnitHooks.NONE);
    PhysicalFixture.plugIn(station);
    routerThread = new Thread(new FutureTask<>(router::run), "router");
    routerThread.setDaemon(true);
    routerThread.start();
    refresh();
  }

  @Override
  public int announced() {
    return announced;
  }

  @Override
  public SortedMap<Integer, Question<?>> questions() {
    return turn == 0 ? new TreeMap<>() : new TreeMap<>(Map.of(askedFor, asking.get(turn)));
  }

  @Override
  public int scan(String text) throws InterruptedException {
    begunOn = 0;
    type(text);
    return begunOn;
  }

  @Override
  public int look() throws InterruptedException {
    begunOn = 0;
    refresh();
    return begunOn;
  }

  @Override
  public void awaitEnd(int fixture) throws InterruptedException {
    station.await(() -> !station.status().fixtures().get(fixture - 1).busy());
    refresh();
  }

  @Override
  public void answer(int fixture, String text, List<String> wrong) throws InterruptedException {
    type(wrong.isEmpty() ? text : String.join(" ", wrong));
  }

  /** A typed answer does not name its question, so it is late only while no question is open. */
  @Override
  public boolean answerLate(String text) throws InterruptedException {
    boolean possible = turn == 0;
    if (possible) {
      assertThat(scan(text)).as("the fixture that took %s as a serial number", text).isZero();
    }
    return possible;
  }

  @Override
  public List<Shown> takeVerdicts() {
    List<Shown> taken = List.copyOf(verdicts);
    verdicts.clear();
    return taken;
  }

  private void type(String line) throws InterruptedException {
    keys.reading = false;
    keys.lines.add(line);
    refresh();
  }

  private void refresh() throws InterruptedException {
    station.await(this::isWaiting);
    List<Integer> waiting = List.copyOf(asking.keySet());
    if (turn == 0 && !waiting.isEmpty()) {
      turn = waiting.get(random.nextInt(waiting.size()));
      station.changes().signal();
      station.await(this::isWaiting);
    }
    terminal.takeLines().forEach(this::read);
  }

  /** The conditions are tested in the order in which the threads meet them. */
  private boolean isWaiting() {
    if (turn != 0) {
      return keys.reading && router.hasQuestion() && fixturesWait();
    }
    return fixturesWait() && routerWaits() && fixturesWait();
  }

  private boolean fixturesWait() {
    Set<Integer> waiting = Set.copyOf(asking.keySet());
    return station.status().fixtures().stream()
        .allMatch(fixture -> !fixture.busy() || waiting.contains(fixture.number()));
  }

  private boolean routerWaits() {
    return keys.reading || station.next().isEmpty();
  }

  private void read(String line) {
    Matcher match = SCAN_PROMPT.matcher(line);
    if (match.matches()) {
      boolean single = station.setup().fixtures().size() == 1;
      announced = match.group(1) != null ? Integer.parseInt(match.group(1)) : single ? 1 : 0;
    } else if (line.startsWith("Every fixture is busy")) {
      announced = 0;
    } else if (match.usePattern(VERDICT).matches()) {
      verdicts.add(
          new Shown(
              Integer.parseInt(match.group(3)), match.group(2), Verdict.valueOf(match.group(1))));
    } else if (match.usePattern(BEGUN).matches()) {
      begunOn = Integer.parseInt(match.group(1));
    } else if (match.usePattern(QUESTION).matches()) {
      askedFor = Integer.parseInt(match.group(1));
    }
  }

  private Prompter prompter(int number) {
    Prompter real = terminal.prompter(new Answers(), "[fixture " + number + "] ");
    return new Prompter() {
      @Override
      public <T> T ask(Question<T> question) throws InterruptedException {
        asking.put(number, question);
        station.changes().signal();
        try {
          station.await(() -> turn == number);
          return real.ask(question);
        } finally {
          asking.remove(number);
          if (turn == number) {
            turn = 0;
          }
          station.changes().signal();
        }
      }

      @Override
      public void requestKey(String key) {
        real.requestKey(key);
      }
    };
  }

  /** Repeats a question only when the router has finished with the line that was refused. */
  private final class Answers implements TextInput {
    @Override
    public Optional<String> read(String prompt) throws InterruptedException {
      return read(prompt, line -> true);
    }

    @Override
    public Optional<String> read(String prompt, Predicate<String> fits)
        throws InterruptedException {
      station.await(TerminalInterface.this::routerWaits);
      return router.read(prompt, fits);
    }
  }

  private final class Keys implements SharedInput {
    final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    /** Whether the router has dealt with every line, and waits for the next. */
    volatile boolean reading;

    @Override
    public Optional<String> nextLine() throws InterruptedException {
      reading = true;
      station.changes().signal();
      return Optional.of(lines.take());
    }

    @Override
    public boolean isTyped() {
      return true;
    }

    @Override
    public void prompt(String prompt) {
      terminal.print(prompt);
    }

    @Override
    public void dropEarlyLines() {
      // The operator never types ahead, because each action waits for the station.
    }

    @Override
    public void tell(String message) {
      terminal.print(message);
    }
  }

  @Override
  public void close() {
    routerThread.interrupt();
    station.close();
  }
}
