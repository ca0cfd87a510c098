package dev.segbridge.station;

import dev.segbridge.error.InputException;
import dev.segbridge.error.UserFacingException;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.Setup;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests unit after unit on one or more fixtures. Nobody sees a verdict before it is on the disk. If
 * it cannot be stored, the station stops. Thread-safe.
 */
public final class Station implements AutoCloseable {
  private static final int RECENT = 8;
  private static final long CLOSING_MILLIS = 2_000;

  /** Called on a fixture's thread. */
  public interface Listener {
    default void begun(FixtureStatus status) {}

    default void finished(FixtureStatus status, Attempt unit) {}

    /** A fixture's bridge has gone, or come back. */
    default void connectionChanged(FixtureStatus status) {}

    default void halted() {}
  }

  private final StationSetup setup;
  private final Listener listener;
  private final List<Fixture> fixtures = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final List<FixtureStatus> statuses = new ArrayList<>();
  private final Deque<Attempt> recent = new ArrayDeque<>();
  private final VerdictCounts shift = new VerdictCounts();
  private @Nullable Throwable failure;
  private int lastGiven = -1;

  /** The fixture that the operator has been told to load, or -1. */
  private int announced = -1;

  private final ChangeSignal changes = new ChangeSignal();

  public Station(StationSetup setup, Listener listener) {
    this.setup = setup;
    this.listener = listener;
    for (Setup fixture : setup.fixtures()) {
      statuses.add(
          new FixtureStatus(
              statuses.size() + 1,
              fixture.bridge(),
              fixture.bridge().simulated(),
              "",
              false,
              "",
              List.of(),
              Optional.empty()));
    }
  }

  /** {@code operators} gives whoever answers for the fixture with each number. */
  public void start(RecordStore store, IntFunction<Prompter> operators) {
    for (int index = 0; index < statuses.size(); index++) {
      fixtures.add(new Fixture(this, index, setup, store, operators.apply(index + 1)));
      Thread thread = new Thread(fixtures.get(index), "fixture " + (index + 1));
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  public StationSetup setup() {
    return setup;
  }

  public synchronized List<FixtureStatus> statuses() {
    return List.copyOf(statuses);
  }

  public synchronized StationStatus status() {
    return new StationStatus(
        statuses(),
        next().map(FixtureStatus::number).orElse(0),
        shift.copy(),
        List.copyOf(recent),
        stopped().orElse(""));
  }

  /**
   * Signals every change of the station. Those who ask its questions signal their own changes here
   * too.
   */
  public ChangeSignal changes() {
    return changes;
  }

  public synchronized boolean isIdle() {
    return statuses.stream().noneMatch(FixtureStatus::busy);
  }

  /** Whether a fixture is online, or all are known not to be. */
  public synchronized boolean isReady() {
    return statuses.stream().anyMatch(FixtureStatus::isOnline)
        || statuses.stream().allMatch(FixtureStatus::tried);
  }

  /**
   * The free fixture whose turn it is. An offline fixture gets a turn only if all are offline. A
   * fixture keeps its turn until it gets a unit, because the operator may already have loaded it.
   */
  public synchronized Optional<FixtureStatus> next() {
    if (announced >= 0 && !statuses.get(announced).busy()) {
      return Optional.of(statuses.get(announced));
    }
    boolean anyOnline = statuses.stream().anyMatch(FixtureStatus::isOnline);
    Optional<FixtureStatus> next =
        IntStream.rangeClosed(1, statuses.size())
            .mapToObj(step -> statuses.get((lastGiven + step) % statuses.size()))
            .filter(status -> !status.busy() && (status.isOnline() || !anyOnline))
            .findFirst();
    announced = next.filter(FixtureStatus::isOnline).map(status -> status.number() - 1).orElse(-1);
    return next;
  }

  /**
   * Starts a unit, unless the fixture is busy or the same serial number is under test.
   *
   * @param fixture its number, or 0 for {@link #next}
   * @return the fixture that has taken the unit
   */
  public synchronized Optional<FixtureStatus> offer(String serial, int fixture) {
    setup
        .objection(serial)
        .ifPresent(
            why -> {
              throw new InputException(why);
            });
    if (fixture < 0 || fixture > statuses.size()) {
      throw new InputException(
          "There is no fixture " + fixture + ". They are 1 to " + statuses.size() + ".");
    }
    boolean underTest =
        statuses.stream().anyMatch(status -> status.busy() && status.serial().equals(serial));
    Optional<FixtureStatus> chosen =
        (fixture == 0 ? next() : Optional.of(statuses.get(fixture - 1)))
            .filter(status -> !status.busy() && !underTest && failure == null);
    if (chosen.isPresent()) {
      lastGiven = chosen.get().number() - 1;
      announced = announced == lastGiven ? -1 : announced;
      statuses.set(lastGiven, chosen.get().testing(serial, List.of()));
      fixtures.get(lastGiven).give(serial);
      changes.signal();
    }
    return chosen;
  }

  /** Waits until the condition holds. It throws if the station stops first. */
  public void await(BooleanSupplier condition) throws InterruptedException {
    changes.await(
        () -> {
          requireRunning();
          return condition.getAsBoolean();
        });
  }

  /** Why the station has stopped, if it has. */
  public synchronized Optional<String> stopped() {
    String lost =
        statuses.stream()
            .filter(FixtureStatus::busy)
            .map(FixtureStatus::serial)
            .collect(Collectors.joining(", "));
    return Optional.ofNullable(failure)
        .map(
            why ->
                "The line has stopped. "
                    + (why instanceof UserFacingException
                        ? why.getMessage()
                        : "Internal error: " + why + ".")
                    + " Every verdict that was shown is stored."
                    + (lost.isEmpty() ? "" : " No verdict was given to " + lost + "; test again."));
  }

  public void requireRunning() {
    Optional<String> why = stopped();
    if (why.isPresent()) {
      throw new StationStoppedException(why.get());
    }
  }

  void update(int index, UnaryOperator<FixtureStatus> change) {
    FixtureStatus before;
    FixtureStatus after;
    synchronized (this) {
      before = statuses.get(index);
      after = change.apply(before);
      if (!after.equals(before)) {
        statuses.set(index, after);
        changes.signal();
      }
    }
    if (before.offline().isEmpty() != after.offline().isEmpty()) {
      listener.connectionChanged(after);
    }
  }

  void begun(int index, RecordStore.Begun begun) {
    update(index, status -> status.testing(begun.unit().serial(), begun.earlier()));
    listener.begun(statuses().get(index));
  }

  /**
   * The listener is called first, so that the verdict is printed before the station counts as idle.
   */
  void finished(int index, Attempt unit, String offline) {
    listener.finished(statuses().get(index), unit);
    update(
        index,
        status -> {
          shift.add(
              unit.verdict(),
              !status.isRetest()
                  && (unit.verdict() == Verdict.PASS || unit.verdict() == Verdict.FAIL));
          recent.addFirst(unit);
          if (recent.size() > RECENT) {
            recent.removeLast();
          }
          return status.ended(Optional.of(unit)).withOffline(offline);
        });
  }

  void halt(Throwable why) {
    synchronized (this) {
      if (failure != null) {
        return;
      }
      failure = why;
      changes.signal();
    }
    listener.halted();
  }

  /** A unit that is still under test is recorded as ABORTED. */
  @Override
  public void close() {
    List<FixtureStatus> now = statuses();
    for (int index = 0; index < fixtures.size(); index++) {
      fixtures.get(index).stop();
      if (now.get(index).busy() || !now.get(index).isOnline()) {
        threads.get(index).interrupt();
      }
    }
    long deadline = System.currentTimeMillis() + CLOSING_MILLIS;
    try {
      for (Thread thread : threads) {
        thread.join(Math.max(1, deadline - System.currentTimeMillis()));
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }
}
