package dev.segbridge.station.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Copies a station's final records to PostgreSQL, exactly once. An attempt and its steps are sent
 * in one transaction, and the server refuses a second row with the same id. The saved position of
 * the copy is only a hint, so a crash, a restored server or a copied file costs time but loses no
 * record.
 */
public final class Sync {
  private static final int BATCH = 500;
  private static final String INSERT_UNIT =
      "INSERT INTO units ("
          + String.join(", ", Schema.START)
          + ", "
          + String.join(", ", Schema.OUTCOME)
          + ") VALUES ("
          + Schema.marks(Schema.START.size() + Schema.OUTCOME.size())
          + ") ON CONFLICT DO NOTHING";

  private final Path file;
  private final Postgres server;

  private final ProcessLocks locks;

  Sync(Path file, ProcessLocks locks, Postgres server) {
    this.file = file;
    this.locks = locks;
    this.server = server;
  }

  /** For a process that is not itself testing. Returns what {@link #run} does. */
  public static long once(Path file, Postgres server) {
    try (ProcessLocks locks = new ProcessLocks(file)) {
      return new Sync(file, locks, server).run();
    }
  }

  /** Returns how many units were new to the server. */
  public long run() {
    try (Connection local = Sqlite.open(file, false)) {
      Connection remote = server.connect(true);
      try {
        return copy(local, remote);
      } finally {
        Sql.closeQuietly(remote);
      }
    } catch (SQLException failure) {
      throw failure instanceof org.sqlite.SQLiteException
          ? Sqlite.explain(file, failure)
          : server.explain(failure);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private long copy(Connection local, Connection remote) throws SQLException, IOException {
    long done =
        Sql.first(
                local,
                Long.class,
                "SELECT sequence FROM synced WHERE target = ?",
                server.toString())
            .orElse(0L);
    String lastId =
        Sql.first(
                local,
                String.class,
                "SELECT last_id FROM synced WHERE target = ?",
                server.toString())
            .orElse("");
    // The server may have been restored from a backup, or this file's last rows replaced.
    for (String id :
        List.of(
            lastId,
            Sql.first(local, String.class, "SELECT id FROM units WHERE sequence = ?", done)
                .orElse(""))) {
      done =
          Sql.first(remote, String.class, "SELECT id FROM units WHERE id = ?", id).isPresent()
              ? done
              : 0;
    }
    long end = Sql.first(local, Long.class, "SELECT max(sequence) FROM units").orElse(0L);
    RecordReader records = new RecordReader(local, failure -> Sqlite.explain(file, failure), locks);
    long copied = 0;
    long settled = end;
    while (done < end) {
      long next = Math.min(end, done + BATCH);
      // Check the locks before reading the records. If a process is dead now, its record is final.
      List<String> open = new ArrayList<>();
      for (long sequence :
          Sql.column(
              local,
              Long.class,
              "SELECT sequence FROM units WHERE sequence > ? AND sequence <= ? AND finished_utc IS NULL",
              done,
              next)) {
        if (locks.isAlive(
            Sql.first(local, Long.class, "SELECT owner FROM units WHERE sequence = ?", sequence)
                .orElse(0L))) {
          open.addAll(
              Sql.column(local, String.class, "SELECT id FROM units WHERE sequence = ?", sequence));
          settled = Math.min(settled, sequence - 1);
        }
      }
      List<Attempt> units = new ArrayList<>();
      records.each(
          Map.of("u.sequence > ?", done, "u.sequence <= ?", next),
          (unit, first) -> units.add(unit));
      units.removeIf(unit -> open.contains(unit.id()));
      List<String> added = insert(units, records, remote);
      remote.commit();
      copied += added.size();
      lastId =
          !added.isEmpty()
              ? added.get(0)
              : lastId.isEmpty() && !units.isEmpty() ? units.get(0).id() : lastId;
      Sql.run(
          local,
          "INSERT OR REPLACE INTO synced VALUES (?, ?, ?)",
          server.toString(),
          Math.min(next, settled),
          lastId);
      done = next;
    }
    return copied;
  }

  /** Returns the ids that were new to the server. */
  private static List<String> insert(List<Attempt> units, RecordReader records, Connection remote)
      throws SQLException {
    for (String hash :
        units.stream()
            .flatMap(unit -> Stream.of(unit.origin().panelHash(), unit.origin().scriptHash()))
            .distinct()
            .sorted()
            .toList()) {
      Sql.run(remote, Schema.INSERT_SOURCE, hash, records.source(hash).orElse(""));
    }
    try (PreparedStatement unitRows = remote.prepareStatement(INSERT_UNIT);
        PreparedStatement stepRows = remote.prepareStatement(Schema.INSERT_STEP)) {
      for (Attempt unit : units) {
        Schema.bind(unitRows, Schema.bind(unitRows, 1, Schema.start(unit)), Schema.outcome(unit));
        unitRows.addBatch();
      }
      int[] inserted = unitRows.executeBatch();
      List<String> added = new ArrayList<>();
      for (int i = 0; i < inserted.length; i++) {
        if (inserted[i] > 0) {
          Schema.addSteps(stepRows, units.get(i));
          added.add(units.get(i).id());
        }
      }
      stepRows.executeBatch();
      return added;
    }
  }
}
