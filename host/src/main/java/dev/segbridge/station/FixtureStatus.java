package dev.segbridge.station;

import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import java.util.List;
import java.util.Optional;

/**
 * What one fixture is doing.
 *
 * @param number from 1
 * @param tried whether its bridge has been tried; the simulator need not be
 * @param offline why its bridge cannot be reached; empty if it can, or has not been tried
 * @param serial of the unit under test, or of the last one; empty before the first
 * @param finished the record of that unit, once it is on the disk
 */
public record FixtureStatus(
    int number,
    BridgeSpec bridge,
    boolean tried,
    String offline,
    boolean busy,
    String serial,
    List<RecordStore.Earlier> earlier,
    Optional<Attempt> finished) {

  boolean isOnline() {
    return tried && offline.isEmpty();
  }

  FixtureStatus withOffline(String why) {
    return new FixtureStatus(number, bridge, true, why, busy, serial, earlier, finished);
  }

  FixtureStatus testing(String next, List<RecordStore.Earlier> before) {
    return new FixtureStatus(number, bridge, tried, offline, true, next, before, Optional.empty());
  }

  FixtureStatus ended(Optional<Attempt> unit) {
    return new FixtureStatus(number, bridge, tried, offline, false, serial, earlier, unit);
  }

  /** Whether a sound attempt has judged this serial number before. */
  boolean isRetest() {
    return earlier.stream()
        .anyMatch(
            before ->
                before.simulated() == bridge.simulated()
                    && (before.verdict() == Verdict.PASS || before.verdict() == Verdict.FAIL));
  }
}
