package dev.segbridge.station.record;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Which records are wanted. {@code until} is the first instant that is not. */
public record RecordFilter(
    Optional<Instant> from,
    Optional<Instant> until,
    Optional<String> station,
    Optional<String> serial) {
  public static final RecordFilter ALL =
      new RecordFilter(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** SQL conditions on the units {@code u}, each with its one value. */
  Map<String, Object> conditions() {
    Map<String, Object> conditions = new LinkedHashMap<>();
    from.ifPresent(time -> conditions.put("u.started_utc >= ?", Schema.TIME.format(time)));
    until.ifPresent(time -> conditions.put("u.started_utc < ?", Schema.TIME.format(time)));
    station.ifPresent(name -> conditions.put("u.station = ?", name));
    serial.ifPresent(name -> conditions.put("u.serial = ?", name));
    return conditions;
  }
}
