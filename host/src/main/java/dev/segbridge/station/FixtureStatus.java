package dev.segbridge.station;

import dev.segbridge.session.BridgeSpec;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.record.UnitLabel;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Optional;

/**
 * What one fixture is doing.
 *
 * @param number from 1
 * @param tried whether its bridge has been tried; a simulated one counts as tried
 * @param offline why its bridge or camera cannot be reached; empty if it can, or if it has not been
 *     tried
 * @param unit the last unit that was put into it, unless that unit has been moved to another
 *     fixture
 */
public record FixtureStatus(
    int number, BridgeSpec bridge, boolean tried, String offline, Optional<UnitStatus> unit) {
  public boolean busy() {
    return unit.filter(UnitStatus::running).isPresent();
  }

  /** Empty if the fixture has no unit. */
  public String serial() {
    return unit.map(status -> status.label().serial()).orElse("");
  }

  public List<RecordStore.Earlier> earlier() {
    return unit.map(UnitStatus::earlier).orElse(List.of());
  }

  public Optional<Attempt> finished() {
    return unit.flatMap(UnitStatus::finished);
  }

  /** The fixture's name in records. */
  String name() {
    return number + " " + Names.printable(bridge.text());
  }

  boolean isOnline() {
    return tried && offline.isEmpty();
  }

  boolean holds(UnitLabel label) {
    return unit.filter(status -> status.label().isSameUnit(label)).isPresent();
  }

  FixtureStatus withOffline(String why) {
    return new FixtureStatus(number, bridge, true, why, unit);
  }

  FixtureStatus withUnit(Optional<UnitStatus> other) {
    return new FixtureStatus(number, bridge, tried, offline, other);
  }
}
