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
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests unit after unit on one or more fixtures. A verdict is known to nobody until it is on the
 * disk, and if it cannot be stored the station stops. Its monitor guards its state and announces
 * every change.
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

  private final StationSetup job;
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

  private long version;

  public Station(StationSetup job, Listener listener) {
    this.job = job;
    this.listener = listener;
    for (Setup setup : job.fixtures()) {
      statuses.add(
          new FixtureStatus(
              statuses.size() + 1,
              setup.bridge(),
              setup.bridge().simulated(),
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
      fixtures.add(new Fixture(this, index, job, store, operators.apply(index + 1)));
      Thread thread = new Thread(fixtures.get(index), "fixture " + (index + 1));
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  public StationSetup job() {
    return job;
  }

  public synchronized List<FixtureStatus> statuses() {
    return List.copyOf(statuses);
  }

  /** The last few units, the latest first. */
  public synchronized List<Attempt> recent() {
    return List.copyOf(recent);
  }

  /** Since the station started. Read it while holding the station's monitor. */
  public VerdictCounts shift() {
    return shift;
  }

  /** Rises with every change. */
  public synchronized long version() {
    return version;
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
   * The free fixture whose turn it is. One that is not online gets a turn only if none is. The turn
   * stays with it until it has a unit: the operator may have loaded it, and another fixture would
   * test the panel that was left in it.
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
    job.objection(serial)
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
      changed();
    }
    return chosen;
  }

  /**
   * Waits until the condition, which is tested under the monitor, holds. It throws if the station
   * halts.
   */
  public synchronized void await(BooleanSupplier condition) throws InterruptedException {
    for (requireRunning(); !condition.getAsBoolean(); requireRunning()) {
      wait();
    }
  }

  /** Waits for a version other than this one, or until the time is up. */
  public synchronized void awaitChange(long seen, long millis) throws InterruptedException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (version == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  /** Also for those who keep state of their own under the station's monitor. */
  public synchronized void changed() {
    version++;
    notifyAll();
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
        changed();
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

  /** The listener hears first, so that whoever waits for the station to be idle has heard. */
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
      changed();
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
