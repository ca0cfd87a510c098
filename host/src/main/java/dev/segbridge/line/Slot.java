package dev.segbridge.line;

import dev.segbridge.line.record.Ledger;
import dev.segbridge.line.record.Unit;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import java.util.List;
import java.util.Optional;

/**
 * What one fixture is doing.
 *
 * @param number from 1
 * @param offline why its bridge cannot be reached; empty if it can, or has not been tried
 * @param serial of the unit under test, or of the last one; empty before the first
 * @param finished the record of that unit, once it is on the disk
 */
public record Slot(
    int number,
    BridgeSpec bridge,
    String offline,
    boolean busy,
    String serial,
    List<Ledger.Earlier> earlier,
    Optional<Unit> finished) {

  Slot withOffline(String why) {
    return new Slot(number, bridge, why, busy, serial, earlier, finished);
  }

  Slot testing(String next, List<Ledger.Earlier> before) {
    return new Slot(number, bridge, offline, true, next, before, Optional.empty());
  }

  Slot ended(Optional<Unit> unit) {
    return new Slot(number, bridge, offline, false, serial, earlier, unit);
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
