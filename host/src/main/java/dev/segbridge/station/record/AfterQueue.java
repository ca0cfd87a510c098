package dev.segbridge.station.record;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The attempts that {@code --after} has not yet taken. Each belongs to one process, so two stations
 * on one file do not both deliver it. {@link RecordStore} provides the transactions and the
 * locking.
 */
final class AfterQueue {
  private final Connection connection;
  private final ProcessLocks locks;
  private final long owner;

  /** The queued attempts that this process is still testing, by sequence. */
  private final Set<Long> running = new HashSet<>();

  /** Counted here, so that a long queue does not slow the station. */
  private long waiting;

  AfterQueue(Connection connection, ProcessLocks locks, long owner) {
    this.connection = connection;
    this.locks = locks;
    this.owner = owner;
  }

  void begun(long sequence, String id) throws SQLException {
    put(sequence, id);
    running.add(sequence);
  }

  /** If FILE.lock was deleted, another process may have taken the attempt, so it is put back. */
  void finished(long sequence, String id) throws SQLException {
    if (running.remove(sequence)) {
      put(sequence, id);
      waiting++;
    }
  }

  private void put(long sequence, String id) throws SQLException {
    Sql.run(
        connection,
        "INSERT INTO after_queue VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET id = ?2, owner = ?3 WHERE owner <> ?3",
        sequence,
        id,
        owner);
  }

  /** Takes over the attempts of processes that have ended. */
  void adopt() throws SQLException {
    for (long other :
        Sql.column(
            connection,
            Long.class,
            "SELECT DISTINCT owner FROM after_queue WHERE owner <> ?",
            owner)) {
      if (!locks.isAlive(other)) {
        Sql.run(connection, "UPDATE after_queue SET owner = ? WHERE owner = ?", owner, other);
      }
    }
    waiting =
        Math.max(
            0,
            Sql.first(
                        connection,
                        Long.class,
                        "SELECT count(*) FROM after_queue WHERE owner = ?",
                        owner)
                    .orElse(0L)
                - running.size());
  }

  /** The sequence of the oldest attempt that has ended. */
  Optional<Long> next() throws SQLException {
    return Sql.column(
            connection,
            Long.class,
            "SELECT sequence FROM after_queue JOIN units USING (sequence, id) WHERE after_queue.owner = ? ORDER BY sequence LIMIT ?",
            owner,
            running.size() + 1)
        .stream()
        .filter(sequence -> !running.contains(sequence))
        .findFirst();
  }

  void remove(String id) throws SQLException {
    waiting -=
        Sql.column(
                connection,
                Long.class,
                "DELETE FROM after_queue WHERE sequence = (SELECT sequence FROM after_queue WHERE id = ? AND owner = ? LIMIT 1) RETURNING sequence",
                id,
                owner)
            .size();
  }

  long waiting() {
    return waiting;
  }
}
