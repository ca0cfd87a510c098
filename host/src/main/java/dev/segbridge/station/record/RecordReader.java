package dev.segbridge.station.record;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import java.io.IOException;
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

/** Reads the records of either database, a unit at a time. */
public final class RecordReader implements AutoCloseable {
  private static final int ROWS_A_FETCH = 1_000;

  /** ERROR and ABORTED do not judge a unit, and a simulated attempt does not judge a real one. */
  private static final String JUDGED_BEFORE =
      "EXISTS (SELECT 1 FROM units e WHERE e.serial = u.serial AND e.product = u.product AND e.sample = '' AND e.simulated = u.simulated AND e.verdict IN ('PASS', 'FAIL')"
          + " AND (e.started_utc < u.started_utc OR (e.started_utc = u.started_utc AND e.attempt < u.attempt)))";

  /**
   * Takes each unit, and whether this is the first PASS or FAIL that its serial number ever got.
   */
  public interface Visitor {
    void visit(Attempt unit, boolean firstJudged) throws IOException;
  }

  private final Connection connection;
  private final Function<SQLException, UserFacingException> explain;
  private final @Nullable ProcessLocks locks;

  /**
   * Only a station's file has {@code locks}. The factory's database holds only attempts that have
   * ended.
   */
  RecordReader(
      Connection connection,
      Function<SQLException, UserFacingException> explain,
      @Nullable ProcessLocks locks) {
    this.connection = connection;
    this.explain = explain;
    this.locks = locks;
  }

  /** {@code database} is an SQLite file or a postgresql:// address. */
  public static RecordReader open(String database, Map<String, String> environment) {
    if (Postgres.isAddress(database)) {
      Postgres server = Postgres.at(database, environment);
      return new RecordReader(server.connect(false), server::explain, null);
    }
    Path file = UserFiles.path(database);
    return new RecordReader(
        Sqlite.open(file, false), failure -> Sqlite.explain(file, failure), new ProcessLocks(file));
  }

  /**
   * Visits the attempts in order of time. It leaves out those that are still running, which are
   * stored as ABORTED.
   */
  public void each(RecordFilter filter, Visitor visitor) throws IOException {
    each(filter.conditions(), visitor);
  }

  void each(Map<String, Object> conditions, Visitor visitor) throws IOException {
    String order = locks == null ? "u.id" : "u.sequence";
    String sql =
        "SELECT u.*, s.name, s.verdict AS step_verdict, s.judge, s.message, s.segments, s.causes, s.millis, CASE WHEN "
            + JUDGED_BEFORE
            + " THEN 1 ELSE 0 END AS judged_before"
            + " FROM units u LEFT JOIN steps s ON s.unit_id = u.id"
            + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions.keySet()))
            + " ORDER BY "
            + order
            + ", s.position";
    try (PreparedStatement select = connection.prepareStatement(sql)) {
      Schema.bind(select, 1, List.copyOf(conditions.values()));
      select.setFetchSize(ROWS_A_FETCH);
      try (ResultSet rows = select.executeQuery()) {
        for (boolean more = rows.next(); more; ) {
          List<StepResult> steps = new ArrayList<>();
          Attempt unit = Schema.unit(rows, steps);
          boolean first =
              rows.getInt("judged_before") == 0
                  && unit.sample() == Sample.NONE
                  && (unit.verdict() == Verdict.PASS || unit.verdict() == Verdict.FAIL);
          boolean underTest =
              locks != null && unit.finished().isEmpty() && locks.isAlive(rows.getLong("owner"));
          do {
            if (rows.getString("name") != null) {
              steps.add(Schema.step(rows));
            }
            more = rows.next();
          } while (more && rows.getString("id").equals(unit.id()));
          if (!underTest) {
            visitor.visit(unit, first);
          }
        }
      }
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  /** The text of the script or panel with this hash. */
  public Optional<String> source(String hash) {
    try {
      return Sql.first(connection, String.class, "SELECT text FROM sources WHERE hash = ?", hash);
    } catch (SQLException failure) {
      throw explain.apply(failure);
    }
  }

  @Override
  public void close() {
    Sql.closeQuietly(connection);
    if (locks != null) {
      locks.close();
    }
  }
}
