package dev.segbridge.station;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.error.SegbridgeException;
import dev.segbridge.script.Operator;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.Setup;
import dev.segbridge.station.record.Ledger;
import dev.segbridge.station.record.Unit;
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
    default void begun(Slot slot) {}

    default void finished(Slot slot, Unit unit) {}

    /** A fixture's bridge has gone, or come back. */
    default void connectionChanged(Slot slot) {}

    default void halted() {}
  }

  private final Job job;
  private final Listener listener;
  private final List<Fixture> fixtures = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final Deque<Unit> recent = new ArrayDeque<>();
  private final Tally shift = new Tally();
  private @Nullable Throwable failure;
  private int lastGiven = -1;

  /** The fixture that the operator has been told to load, or -1. */
  private int announced = -1;

  private long version;

  public Station(Job job, Listener listener) {
    this.job = job;
    this.listener = listener;
    for (Setup setup : job.fixtures()) {
      slots.add(
          new Slot(
              slots.size() + 1,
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
  public void start(Ledger ledger, IntFunction<Operator> operators) {
    for (int index = 0; index < slots.size(); index++) {
      fixtures.add(new Fixture(this, index, job, ledger, operators.apply(index + 1)));
      Thread thread = new Thread(fixtures.get(index), "fixture " + (index + 1));
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  public Job job() {
    return job;
  }

  public synchronized List<Slot> slots() {
    return List.copyOf(slots);
  }

  /** The last few units, the latest first. */
  public synchronized List<Unit> recent() {
    return List.copyOf(recent);
  }

  /** Since the station started. Read it while holding the station's monitor. */
  public Tally shift() {
    return shift;
  }

  /** Rises with every change. */
  public synchronized long version() {
    return version;
  }

  public synchronized boolean isIdle() {
    return slots.stream().noneMatch(Slot::busy);
  }

  /** Whether a fixture is online, or all are known not to be. */
  public synchronized boolean isReady() {
    return slots.stream().anyMatch(Slot::isOnline) || slots.stream().allMatch(Slot::tried);
  }

  /**
   * The free fixture whose turn it is. One that is not online gets a turn only if none is. The turn
   * stays with it until it has a unit: the operator may have loaded it, and another fixture would
   * test the panel that was left in it.
   */
  public synchronized Optional<Slot> next() {
    if (announced >= 0 && !slots.get(announced).busy()) {
      return Optional.of(slots.get(announced));
    }
    boolean anyOnline = slots.stream().anyMatch(Slot::isOnline);
    Optional<Slot> next =
        IntStream.rangeClosed(1, slots.size())
            .mapToObj(step -> slots.get((lastGiven + step) % slots.size()))
            .filter(slot -> !slot.busy() && (slot.isOnline() || !anyOnline))
            .findFirst();
    announced = next.filter(Slot::isOnline).map(slot -> slot.number() - 1).orElse(-1);
    return next;
  }

  /**
   * Starts a unit, unless the fixture is busy or the same serial number is under test.
   *
   * @param fixture its number, or 0 for {@link #next}
   * @return the fixture that has taken the unit
   */
  public synchronized Optional<Slot> offer(String serial, int fixture) {
    job.objection(serial)
        .ifPresent(
            why -> {
              throw new InputException(why);
            });
    if (fixture < 0 || fixture > slots.size()) {
      throw new InputException(
          "There is no fixture " + fixture + ". They are 1 to " + slots.size() + ".");
    }
    boolean underTest =
        slots.stream().anyMatch(slot -> slot.busy() && slot.serial().equals(serial));
    Optional<Slot> chosen =
        (fixture == 0 ? next() : Optional.of(slots.get(fixture - 1)))
            .filter(slot -> !slot.busy() && !underTest && failure == null);
    if (chosen.isPresent()) {
      lastGiven = chosen.get().number() - 1;
      announced = announced == lastGiven ? -1 : announced;
      slots.set(lastGiven, chosen.get().testing(serial, List.of()));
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
        slots.stream().filter(Slot::busy).map(Slot::serial).collect(Collectors.joining(", "));
    return Optional.ofNullable(failure)
        .map(
            why ->
                "The line has stopped. "
                    + (why instanceof SegbridgeException
                        ? why.getMessage()
                        : "Internal error: " + why + ".")
                    + " Every verdict that was shown is stored."
                    + (lost.isEmpty() ? "" : " No verdict was given to " + lost + "; test again."));
  }

  public void requireRunning() {
    Optional<String> why = stopped();
    if (why.isPresent()) {
      throw new BridgeException(why.get());
    }
  }

  void update(int index, UnaryOperator<Slot> change) {
    Slot before;
    Slot after;
    synchronized (this) {
      before = slots.get(index);
      after = change.apply(before);
      if (!after.equals(before)) {
        slots.set(index, after);
        changed();
      }
    }
    if (before.offline().isEmpty() != after.offline().isEmpty()) {
      listener.connectionChanged(after);
    }
  }

  void begun(int index, Ledger.Begun begun) {
    update(index, slot -> slot.testing(begun.unit().serial(), begun.earlier()));
    listener.begun(slots().get(index));
  }

  /** The listener hears first, so that whoever waits for the station to be idle has heard. */
  void finished(int index, Unit unit, String offline) {
    listener.finished(slots().get(index), unit);
    update(
        index,
        slot -> {
          shift.add(
              unit.verdict(),
              !slot.isRetest()
                  && (unit.verdict() == Verdict.PASS || unit.verdict() == Verdict.FAIL));
          recent.addFirst(unit);
          if (recent.size() > RECENT) {
            recent.removeLast();
          }
          return slot.ended(Optional.of(unit)).withOffline(offline);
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
    List<Slot> now = slots();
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
