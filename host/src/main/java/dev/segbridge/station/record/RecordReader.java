package dev.segbridge.station.record;

import dev.segbridge.inspect.Attachment;
import dev.segbridge.io.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the records of one or more databases as one, a unit at a time. It changes none of them. */
public final class RecordReader implements AutoCloseable {
  /** Takes each attempt, and whether this is the first PASS or FAIL that its unit ever got. */
  public interface Visitor {
    void visit(Attempt unit, boolean firstJudged) throws IOException;
  }

  private record Head(int database, Database.Row row) {}

  private final List<Database> databases;

  RecordReader(List<Database> databases) {
    this.databases = databases;
  }

  /** {@code database} is an SQLite file or a postgresql:// address. */
  public static RecordReader open(String database, Map<String, String> environment) {
    return open(List.of(database), environment);
  }

  /** An attempt that is in several of the databases is read once, from its most complete copy. */
  public static RecordReader open(List<String> databases, Map<String, String> environment) {
    List<Database> opened = new ArrayList<>();
    try {
      databases.stream().distinct().forEach(name -> opened.add(openOne(name, environment)));
    } catch (RuntimeException failure) {
      opened.forEach(Database::close);
      throw failure;
    }
    return new RecordReader(opened);
  }

  private static Database openOne(String name, Map<String, String> environment) {
    if (Postgres.isAddress(name)) {
      return Postgres.at(name, environment).read();
    }
    Path file = UserFiles.path(name);
    return Database.ofFile(file, Sqlite.read(file), new ProcessLocks(file));
  }

  /**
   * Visits the attempts in order of time, without their attachments. It leaves out those that are
   * still running.
   */
  public void each(RecordFilter filter, Visitor visitor) throws IOException {
    each(filter.conditions(), visitor);
  }

  void each(Map<String, List<Object>> conditions, Visitor visitor) throws IOException {
    List<Database.Cursor> cursors = new ArrayList<>();
    Queue<Head> heads =
        new PriorityQueue<>(Comparator.comparing((Head head) -> head.row().attempt().id()));
    try {
      for (Database database : databases) {
        int index = cursors.size();
        cursors.add(database.select(conditions));
        cursors.get(index).next().ifPresent(row -> heads.add(new Head(index, row)));
      }
      while (!heads.isEmpty()) {
        Head head = heads.remove();
        if (!head.row().underTest()) {
          visit(head, visitor);
        }
        cursors
            .get(head.database())
            .next()
            .ifPresent(row -> heads.add(new Head(head.database(), row)));
      }
    } finally {
      cursors.forEach(Database.Cursor::close);
    }
  }

  /** It asks each database about the unit, so that no list of all units has to fit in memory. */
  private void visit(Head head, Visitor visitor) throws IOException {
    Attempt attempt = head.row().attempt();
    if (databases.size() == 1) {
      visitor.visit(attempt, head.row().firstJudged());
      return;
    }
    List<Database.Entry> entries = new ArrayList<>();
    int bestCopy = head.database();
    int bestRank = -1;
    for (int index = 0; index < databases.size(); index++) {
      for (Database.Entry entry : databases.get(index).entries(attempt)) {
        entries.add(entry);
        int rank = 2 * entry.stage() + (entry.underTest() ? 1 : 0);
        if (entry.id().equals(attempt.id()) && rank > bestRank) {
          bestRank = rank;
          bestCopy = index;
        }
      }
    }
    if (bestCopy == head.database()) {
      visitor.visit(attempt, firstJudged(entries).equals(Optional.of(attempt.id())));
    }
  }

  private static Optional<String> firstJudged(List<Database.Entry> entries) {
    Set<String> retests =
        entries.stream()
            .filter(Database.Entry::retest)
            .map(Database.Entry::id)
            .collect(Collectors.toSet());
    return entries.stream()
        .filter(entry -> entry.judged() && !retests.contains(entry.id()))
        .min(Comparator.comparing(Database.Entry::started).thenComparing(Database.Entry::id))
        .map(Database.Entry::id);
  }

  /** Loads the attachments of one step. {@code step} is its index in the attempt's result. */
  public List<Attachment> attachments(Attempt attempt, int step) {
    return databases.stream()
        .map(database -> database.attachments(attempt, step))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The text of the script or panel with this hash. */
  public Optional<String> source(String hash) {
    return databases.stream().flatMap(database -> database.source(hash).stream()).findFirst();
  }

  @Override
  public void close() {
    databases.forEach(Database::close);
  }
}
