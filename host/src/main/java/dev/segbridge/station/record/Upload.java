package dev.segbridge.station.record;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares attempts of a station's file with the server's copies, and sends what the server lacks.
 */
final class Upload {
  /** A statement is sent when it has grown to this many characters. */
  private static final int STATEMENT_SIZE = 1 << 20;

  /** One attempt in the station's file. {@code parts} counts its steps and attachments. */
  record Local(long sequence, String id, int stage, int parts, boolean underTest) {
    boolean isFinished() {
      return stage == Schema.FINISHED;
    }
  }

  private final Connection local;
  private final Database file;
  private final Connection remote;

  Upload(Connection local, Database file, Connection remote) {
    this.local = local;
    this.file = file;
    this.remote = remote;
  }

  private static String parts(boolean withAttachments) {
    return "(SELECT count(*) FROM steps WHERE unit_id = u.id)"
        + (withAttachments ? " + (SELECT count(*) FROM attachments WHERE unit_id = u.id)" : "");
  }

  /** {@code clause} follows WHERE. */
  List<Local> select(String clause, Object... values) throws SQLException {
    return Sql.rows(
        local,
        row ->
            new Local(
                row.getLong(1),
                row.getString(2),
                row.getInt(3),
                row.getInt(4),
                file.isUnderTest(row)),
        "SELECT sequence, id, %s, %s, finished_utc, owner FROM units u WHERE %s"
            .formatted(Schema.stage("u"), parts(file.hasAttachments()), clause),
        values);
  }

  /** Those that are not running, and that the server does not hold in full. */
  List<Local> missing(List<Local> attempts) throws SQLException {
    Map<String, Local> missing = new LinkedHashMap<>();
    attempts.stream()
        .filter(attempt -> !attempt.underTest())
        .forEach(attempt -> missing.put(attempt.id(), attempt));
    if (missing.isEmpty()) {
      return List.of();
    }
    record Copy(String id, int stage, int parts) {}
    for (Copy copy :
        Sql.rows(
            remote,
            row -> new Copy(row.getString(1), row.getInt(2), row.getInt(3)),
            "SELECT id, %s, %s FROM units u WHERE id = ANY (string_to_array(?, ',')) AND retest IS NOT NULL"
                .formatted(Schema.stage("u"), parts(true)),
            String.join(",", missing.keySet()))) {
      Local ours = Objects.requireNonNull(missing.get(copy.id()));
      if (copy.stage() > ours.stage()
          || (copy.stage() == ours.stage() && copy.parts() >= ours.parts())) {
        missing.remove(copy.id());
      }
    }
    return List.copyOf(missing.values());
  }

  /** Returns how many records changed on the server. */
  long send(List<Local> attempts) throws SQLException {
    long changed = 0;
    try (PreparedStatement select = local.prepareStatement(attemptAsJson())) {
      for (Iterator<Local> rest = attempts.iterator(); rest.hasNext(); ) {
        StringJoiner json = new StringJoiner(",", "[", "]");
        Set<String> hashes = new HashSet<>();
        while (rest.hasNext() && json.length() < STATEMENT_SIZE) {
          select.setLong(1, rest.next().sequence());
          try (ResultSet row = select.executeQuery()) {
            if (row.next()) {
              json.add(row.getString(1));
              hashes.add(row.getString(2));
              hashes.add(row.getString(3));
            }
          }
        }
        String sources =
            Sql.first(
                    local,
                    String.class,
                    "SELECT json_group_object(hash, text) FROM sources WHERE hash IN ("
                        + Schema.marks(hashes.size())
                        + ")",
                    hashes.toArray())
                .orElseThrow();
        changed +=
            Sql.first(
                    remote,
                    Long.class,
                    "SELECT segbridge.store(?::jsonb, ?::jsonb)",
                    sources,
                    json.toString())
                .orElseThrow();
      }
    }
    return changed;
  }

  /** One query, so that an attempt and its steps are of the same moment. */
  private String attemptAsJson() {
    String steps =
        rowsAsJson(
            "steps",
            members(
                Stream.of(
                    "unit_id",
                    "position",
                    "name",
                    "verdict",
                    "judge",
                    "message",
                    "segments",
                    "causes",
                    "millis")));
    String attachments =
        file.hasAttachments()
            ? rowsAsJson(
                "attachments",
                members(Stream.of("unit_id", "position", "number", "name", "media_type"))
                    + ", 'content', '\\x' || hex(content)")
            : "json_array()";
    return "SELECT json_object(%s, 'retest', %s, 'steps', %s, 'attachments', %s), script_hash, panel_hash FROM %s u WHERE sequence = ?"
        .formatted(
            members(Stream.concat(Schema.START.stream(), Schema.OUTCOME.stream())),
            file.retest("u"),
            steps,
            attachments,
            file.units());
  }

  private static String rowsAsJson(String table, String members) {
    return "json((SELECT json_group_array(json_object(%s)) FROM %s WHERE unit_id = u.id))"
        .formatted(members, table);
  }

  private static String members(Stream<String> columns) {
    return columns.map(column -> "'" + column + "', " + column).collect(Collectors.joining(", "));
  }
}
