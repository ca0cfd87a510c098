package dev.segbridge.station.record;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.script.StepResult;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The queries on one station's file or one server, in format 1 or 2. None of them writes. */
final class Database {
  private static final int ROWS_A_FETCH = 1_000;

  /** The units of format 1, with the columns that format 2 adds. */
  private static final String UNITS_OF_FORMAT_1 =
      "(SELECT *, '' AS product, '' AS lot, '' AS sample, '' AS shift, CAST(NULL AS INTEGER) AS retest FROM units)";

  /** An attempt as it is stored, and whether it is its unit's first PASS or FAIL here. */
  record Row(Attempt attempt, boolean firstJudged, boolean underTest) {}

  /**
   * What decides between the attempts at one unit.
   *
   * @param stage as {@link Schema#stage} gives it
   * @param retest whether the station had judged this unit before
   */
  record Entry(
      String id, String started, int stage, boolean underTest, boolean judged, boolean retest) {}

  private final Connection connection;
  private final int format;
  private final Function<SQLException, UserFacingException> explain;
  private final @Nullable ProcessLocks locks;
  private @Nullable PreparedStatement entries;

  /** Only a station's file has {@code locks}. */
  Database(
      Connection connection,
      int format,
      Function<SQLException, UserFacingException> explain,
      @Nullable ProcessLocks locks) {
    this.connection = connection;
    this.format = format;
    this.explain = explain;
    this.locks = locks;
  }

  static Database ofFile(Path file, Connection connection, ProcessLocks locks) {
    return new Database(
        connection,
        Sqlite.format(file, connection),
        failure -> Sqlite.explain(file, failure),
        locks);
  }

  boolean hasAttachments() {
    return format > 1;
  }

  /** The table of attempts, for a FROM clause. */
  String units() {
    return format == 1 ? UNITS_OF_FORMAT_1 : "units";
  }

  /** ERROR and ABORTED do not judge a unit, and neither does a sample's test. */
  private static String judged(String row) {
    return "%1$s.sample = '' AND %1$s.verdict IN ('PASS', 'FAIL')".formatted(row);
  }

  /** A query for the attempts {@code other} that judged the unit of {@code row}. */
  private String judgements(String other, String row) {
    return "SELECT 1 FROM %3$s %1$s WHERE %1$s.serial = %2$s.serial AND %1$s.product = %2$s.product AND %1$s.simulated = %2$s.simulated AND %4$s"
        .formatted(other, row, units(), judged(other));
  }

  /**
   * An expression that is 1 if the station's own file held an earlier verdict on the unit. It goes
   * by the attempt's number, since a clock can be set back. Release 1.0 does not tell the server,
   * so there the station's name stands for its file.
   */
  String retest(String row) {
    String earlier = judgements("p", row) + " AND p.attempt < " + row + ".attempt";
    return locks != null
        ? "EXISTS (" + earlier + ")"
        : "coalesce(%1$s.retest, EXISTS (%2$s AND p.station = %1$s.station)::integer)"
            .formatted(row, earlier);
  }

  /** Only the clocks can order the first verdicts of different stations. */
  private String firstJudged() {
    String firstOfItsFile = judged("u") + " AND " + retest("u") + " = 0";
    return locks != null
        ? firstOfItsFile
        : "%s AND NOT EXISTS (%s AND (e.started_utc, e.id) < (u.started_utc, u.id) AND %s = 0)"
            .formatted(firstOfItsFile, judgements("e", "u"), retest("e"));
  }

  /**
   * Whether the row, which has the columns finished_utc and owner, is an attempt that still runs.
   */
  boolean isUnderTest(ResultSet row) throws SQLException {
    return locks != null
        && row.getString("finished_utc") == null
        && locks.isAlive(row.getLong("owner"));
  }

  /** The attempts that meet the conditions on {@code u}, in the order in which they began. */
  Cursor select(Map<String, List<Object>> conditions) {
    String sql =
        "SELECT u.*, s.name, s.verdict AS step_verdict, s.judge, s.message, s.segments, s.causes, s.millis,"
            + " CASE WHEN "
            + firstJudged()
            + " THEN 1 ELSE 0 END AS first_judged"
            + " FROM "
            + units()
            + " u LEFT JOIN steps s ON s.unit_id = u.id"
            + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions.keySet()))
            + " ORDER BY "
            + (locks == null ? "u.id" : "u.sequence")
            + ", s.position";
    try {
      PreparedStatement select = connection.prepareStatement(sql);
      Schema.bind(select, 1, conditions.values().stream().flatMap(List::stream).toList());
      select.setFetchSize(ROWS_A_FETCH);
      return new Cursor(select);
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  /** Holds one attempt at a time. */
  final class Cursor implements AutoCloseable {
    private final PreparedStatement select;
    private final ResultSet rows;
    private boolean more;

    private Cursor(PreparedStatement select) throws SQLException {
      this.select = select;
      rows = select.executeQuery();
      more = rows.next();
    }

    Optional<Row> next() {
      if (!more) {
        return Optional.empty();
      }
      try {
        List<StepResult> steps = new ArrayList<>();
        Row row =
            new Row(Schema.unit(rows, steps), rows.getInt("first_judged") != 0, isUnderTest(rows));
        do {
          if (rows.getString("name") != null) {
            steps.add(Schema.step(rows));
          }
          more = rows.next();
        } while (more && rows.getString("id").equals(row.attempt().id()));
        return Optional.of(row);
      } catch (SQLException failure) {
        throw explain.apply(failure);
      }
    }

    @Override
    public void close() {
      try {
        select.close();
      } catch (SQLException failure) {
        throw explain.apply(failure);
      }
    }
  }

  /** Every attempt at the same unit. A simulated unit is not the real one. */
  List<Entry> entries(Attempt attempt) {
    try {
      if (entries == null) {
        entries =
            connection.prepareStatement(
                "SELECT u.*, %s AS stage, CASE WHEN %s THEN 1 ELSE 0 END AS judged, %s AS judged_before FROM %s u WHERE u.serial = ? AND u.product = ? AND u.simulated = ?"
                    .formatted(Schema.stage("u"), judged("u"), retest("u"), units()));
      }
      Schema.bind(
          entries,
          1,
          List.of(
              attempt.serial(), attempt.label().product(), attempt.origin().simulated() ? 1 : 0));
      List<Entry> found = new ArrayList<>();
      try (ResultSet rows = entries.executeQuery()) {
        while (rows.next()) {
          found.add(
              new Entry(
                  rows.getString("id"),
                  rows.getString("started_utc"),
                  rows.getInt("stage"),
                  isUnderTest(rows),
                  rows.getInt("judged") != 0,
                  rows.getInt("judged_before") != 0));
        }
      }
      return found;
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  List<Attachment> attachments(Attempt attempt, int step) {
    try {
      return hasAttachments() ? Attachments.read(connection, attempt.id(), step + 1) : List.of();
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  Optional<String> source(String hash) {
    try {
      return Sql.first(connection, String.class, "SELECT text FROM sources WHERE hash = ?", hash);
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  void close() {
    Sql.closeQuietly(connection);
    if (locks != null) {
      locks.close();
    }
  }
}
