package dev.segbridge.station.record;

import dev.segbridge.inspect.Attachment;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.rig.PostgresServer;
import dev.segbridge.rig.Run;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes and reads records without a station. */
final class Records {
  record Visit(Attempt attempt, boolean firstJudged) {}

  private Records() {}

  static Path copyOfRelease1(Path folder) throws IOException {
    return Files.copy(
        Run.ROOT.resolve("host/src/test/resources/released/1.0/results.db"),
        folder.resolve("old.db"));
  }

  static RecordStore.Begun begin(RecordStore store, String serial) {
    return begin(store, new UnitLabel("", "", serial), Sample.NONE, "east", "1");
  }

  static RecordStore.Begun begin(
      RecordStore store, UnitLabel label, Sample sample, String station, String fixture) {
    String hash = store.keep("expect ack # O'Brien \\ 总线");
    return store.begin(
        label,
        sample,
        new Attempt.Origin(
            station, fixture, "OP1", "", false, "test", "unit.seg", hash, "panel", hash));
  }

  static StepResult step(String name, Verdict verdict, Attachment... attachments) {
    return new StepResult(
        name,
        verdict,
        "chip",
        "'\"\\ ? 总线",
        List.of("1a", "1b"),
        List.of(),
        7,
        List.of(attachments));
  }

  static Attempt finish(
      RecordStore store, RecordStore.Begun begun, Verdict verdict, Attachment... attachments) {
    return store.finish(
        begun,
        new RunResult(
            verdict, List.of(step("Bus", Verdict.PASS), step("Look", verdict, attachments))),
        "1.0",
        LinkCounters.ZERO);
  }

  static Attempt test(RecordStore store, String serial, Verdict verdict) {
    return finish(store, begin(store, serial), verdict);
  }

  static RecordReader open(Object... databases) {
    return RecordReader.open(
        Stream.of(databases).map(Object::toString).toList(), PostgresServer.ENVIRONMENT);
  }

  static List<Visit> read(Object... databases) throws IOException {
    List<Visit> visits = new ArrayList<>();
    try (RecordReader reader = open(databases)) {
      reader.each(RecordFilter.ALL, (attempt, first) -> visits.add(new Visit(attempt, first)));
    }
    return visits;
  }

  /** Each attempt as "SERIAL VERDICT", with a star if it counts towards the yield. */
  static List<String> verdicts(Object... databases) throws IOException {
    return read(databases).stream()
        .map(
            visit ->
                visit.attempt().serial()
                    + " "
                    + visit.attempt().verdict()
                    + (visit.firstJudged() ? "*" : ""))
        .toList();
  }

  static Connection connect(Path file) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file);
  }

  static void execute(Path file, String sql) throws SQLException {
    try (Connection connection = connect(file)) {
      Sql.run(connection, sql);
    }
  }

  static String value(Path file, String sql) throws SQLException {
    try (Connection connection = connect(file)) {
      return Sql.first(connection, String.class, sql).orElseThrow();
    }
  }

  /** As if the clock had been set back by a year before the attempt. */
  static void setClockBack(Path file, Attempt attempt) throws SQLException {
    execute(
        file,
        "UPDATE units SET started_utc = strftime('%Y-%m-%dT%H:%M:%fZ', started_utc, '-1 year') WHERE id = '"
            + attempt.id()
            + "'");
  }
}
