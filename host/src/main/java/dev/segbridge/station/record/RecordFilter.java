package dev.segbridge.station.record;

import dev.segbridge.text.Names;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which records are wanted. {@code until} is the first instant that is not. A name also matches in
 * the form that a scan would give it, so full-width input finds its unit.
 */
public record RecordFilter(
    Optional<Instant> from,
    Optional<Instant> until,
    Optional<String> station,
    Optional<String> serial,
    Optional<String> product,
    Optional<String> lot) {
  public static final RecordFilter ALL =
      new RecordFilter(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** For every product and lot. */
  public RecordFilter(
      Optional<Instant> from,
      Optional<Instant> until,
      Optional<String> station,
      Optional<String> serial) {
    this(from, until, station, serial, Optional.empty(), Optional.empty());
  }

  /** SQL conditions on the units {@code u}, each with its values. */
  Map<String, List<Object>> conditions() {
    Map<String, List<Object>> conditions = new LinkedHashMap<>();
    from.ifPresent(time -> conditions.put("u.started_utc >= ?", List.of(Schema.TIME.format(time))));
    until.ifPresent(time -> conditions.put("u.started_utc < ?", List.of(Schema.TIME.format(time))));
    station.ifPresent(name -> conditions.put("u.station IN (?, ?)", spellings(name)));
    serial.ifPresent(name -> conditions.put("u.serial IN (?, ?)", spellings(name)));
    product.ifPresent(name -> conditions.put("u.product IN (?, ?)", spellings(name)));
    lot.ifPresent(name -> conditions.put("u.lot IN (?, ?)", spellings(name)));
    return conditions;
  }

  private static List<Object> spellings(String name) {
    return List.of(name, Names.plain(name).strip());
  }
}
