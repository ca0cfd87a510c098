package dev.segbridge.station;

import dev.segbridge.session.StartLevel;
import dev.segbridge.station.record.UnitLabel;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * Pairs scans with closures of START. A test needs one of each, in either order, and uses both up.
 * It is not thread-safe.
 */
final class StartGate {
  /** A scan that waits for a closure, of the fixture that it names or else of any. */
  record WaitingScan(UnitLabel label, OptionalInt fixture) {}

  private final boolean wired;
  private final Set<Integer> open = new HashSet<>();

  /** The fixtures that were seen open and then closed, and have tested nothing since. */
  private final Set<Integer> newlyClosed = new TreeSet<>();

  private Optional<WaitingScan> waiting = Optional.empty();

  StartGate(boolean wired) {
    this.wired = wired;
  }

  boolean isWired() {
    return wired;
  }

  boolean isOpen(int fixture) {
    return open.contains(fixture);
  }

  List<Integer> newlyClosed() {
    return List.copyOf(newlyClosed);
  }

  /** Notes a new level. It returns whether this is a closure that may begin a test. */
  boolean changed(FixtureStatus fixture, StartLevel level) {
    int number = fixture.number();
    boolean wasOpen = open.remove(number);
    newlyClosed.remove(number);
    if (level == StartLevel.OPEN) {
      open.add(number);
    }
    return level == StartLevel.CLOSED && wasOpen && !fixture.busy() && newlyClosed.add(number);
  }

  /** Acts on the decision about a scan. */
  void decided(UnitLabel label, ScanResult result) {
    int fixture = result.fixture();
    switch (result.outcome()) {
      case WAITING_FOR_START ->
          waiting =
              Optional.of(
                  new WaitingScan(
                      label, fixture == 0 ? OptionalInt.empty() : OptionalInt.of(fixture)));
      // A unit that a rule refuses is still in its fixture, and must not get the next label.
      case STARTED, NEEDS_SAMPLE, TOO_MANY_ATTEMPTS -> newlyClosed.remove(fixture);
      default -> {}
    }
  }

  Optional<WaitingScan> waiting() {
    return waiting;
  }

  /** Removes and returns the waiting scan. */
  Optional<WaitingScan> take() {
    Optional<WaitingScan> taken = waiting;
    waiting = Optional.empty();
    return taken;
  }

  /** Removes and returns the waiting scan, unless it names another fixture. */
  Optional<WaitingScan> takeFor(int fixture) {
    return waiting.filter(scan -> scan.fixture().orElse(fixture) == fixture).isPresent()
        ? take()
        : Optional.empty();
  }

  /** A simulated lid closes when a scan waits for it, and opens when its test has ended. */
  boolean closesSimulatedLid(FixtureStatus fixture, int next) {
    return fixture.busy()
        || (isOpen(fixture.number())
            && waiting.filter(scan -> scan.fixture().orElse(next) == fixture.number()).isPresent());
  }
}
