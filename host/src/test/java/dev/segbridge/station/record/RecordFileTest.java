package dev.segbridge.station.record;

import static dev.segbridge.script.Verdict.FAIL;
import static dev.segbridge.script.Verdict.PASS;
import static dev.segbridge.station.record.Records.begin;
import static dev.segbridge.station.record.Records.connect;
import static dev.segbridge.station.record.Records.copyOfRelease1;
import static dev.segbridge.station.record.Records.execute;
import static dev.segbridge.station.record.Records.finish;
import static dev.segbridge.station.record.Records.open;
import static dev.segbridge.station.record.Records.read;
import static dev.segbridge.station.record.Records.setClockBack;
import static dev.segbridge.station.record.Records.step;
import static dev.segbridge.station.record.Records.test;
import static dev.segbridge.station.record.Records.value;
import static dev.segbridge.station.record.Records.verdicts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.cli.Main;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.protocol.Payload;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.Run;
import dev.segbridge.station.record.Records.Visit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteCommitListener;
import org.sqlite.SQLiteConnection;

/** A station's own file. */
class RecordFileTest {
  private static final List<String> RELEASED =
      List.of("SN1 PASS*", "SN2 FAIL*", "SN3 ERROR", "SN4 ABORTED");

  @TempDir Path folder;

  @Test
  void readingAFileOfRelease1ChangesNothing() throws Exception {
    Path file = copyOfRelease1(folder);
    byte[] before = Files.readAllBytes(file);
    assertThat(verdicts(file)).isEqualTo(RELEASED);
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("old.db");
  }

  @Test
  @Tag("rig")
  void aReadOnlyFolderIsReadWithTheLogThatAKilledStationLeft() throws Exception {
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Path old = copyOfRelease1(archive);
    try (RecordStore store = new RecordStore(folder.resolve("a.db"))) {
      test(store, "IN-THE-LOG", PASS);
      for (String name : List.of("a.db", "a.db-wal")) {
        Files.copy(folder.resolve(name), archive.resolve(name));
      }
    }
    Run.process(Run.words("chmod -R a-w", archive)).ok();
    for (Map.Entry<Path, String> file :
        Map.of(old, "SN4", archive.resolve("a.db"), "IN-THE-LOG").entrySet()) {
      // Root ignores permissions unless it gives up that right.
      List<String> command =
          Run.words(Files.isWritable(archive) ? "setpriv --bounding-set -dac_override" : "env");
      command.addAll(Run.java(Main.class, Run.words("report --db", file.getKey())));
      assertThat(Run.process(command).ok().out()).contains(file.getValue());
    }
    assertThat(archive.toFile().list()).containsExactlyInAnyOrder("old.db", "a.db", "a.db-wal");
    Run.process(Run.words("chmod -R u+w", archive)).ok();
  }

  /** Upgrades a file, and waits to be killed just before the commit. */
  static final class Upgrader {
    public static void main(String[] arguments) throws Exception {
      Connection connection = connect(Path.of(arguments[0]));
      Sql.run(connection, "PRAGMA cache_size = 1");
      onCommit(
          connection,
          () -> {
            System.out.println("committing");
            new Semaphore(0).acquireUninterruptibly();
          });
      Sqlite.upgrade(connection);
    }

    static void onCommit(Connection connection, Runnable action) throws SQLException {
      connection
          .unwrap(SQLiteConnection.class)
          .addCommitListener(
              new SQLiteCommitListener() {
                @Override
                public void onCommit() {
                  action.run();
                }

                @Override
                public void onRollback() {}
              });
    }
  }

  @Test
  void anUpgradeIsOneTransactionThatSurvivesAKill() throws Exception {
    Path file = copyOfRelease1(folder);
    List<Visit> before = read(file);
    String tables = "SELECT group_concat(sql) FROM sqlite_master";
    String tablesBefore = value(file, tables);
    try (ChildProcess upgrader =
        new ChildProcess(Run.java(Upgrader.class, List.of(file.toString())))) {
      upgrader.until("committing");
    }
    assertThat(read(file)).isEqualTo(before);
    assertThat(value(file, tables)).isEqualTo(tablesBefore);
    AtomicInteger commits = new AtomicInteger();
    try (Connection connection = connect(file)) {
      Upgrader.onCommit(connection, commits::incrementAndGet);
      Sqlite.upgrade(connection);
    }
    assertThat(commits).hasValue(1);
    assertThat(value(file, "PRAGMA user_version")).isEqualTo("2");
    assertThat(read(file)).isEqualTo(before);
  }

  @Test
  void severalFilesAreReadAsOneEvenIfAClockWasSetBack() throws Exception {
    Path east = folder.resolve("east.db");
    Path west = folder.resolve("west.db");
    Path backup = folder.resolve("backup.db");
    try (RecordStore first = new RecordStore(east);
        RecordStore second = new RecordStore(west)) {
      test(first, "A", FAIL);
      RecordStore.Begun running = begin(first, "B");
      execute(east, "VACUUM INTO '" + backup + "'");
      finish(first, running, PASS);
      setClockBack(east, test(first, "A", PASS));
      test(second, "A", PASS);
      test(second, "C", FAIL);
    }
    assertThat(verdicts(east)).containsExactly("A FAIL*", "B PASS*", "A PASS");
    assertThat(verdicts(backup, west, east))
        .containsExactlyInAnyOrder("A FAIL*", "B PASS*", "A PASS", "A PASS", "C FAIL*");
  }

  @Test
  void aFilterTakesProductLotAndFullWidthInput() throws Exception {
    Path file = folder.resolve("a.db");
    UnitLabel wanted = new UnitLabel("clock", "L1", "SN1");
    try (RecordStore store = new RecordStore(file)) {
      for (UnitLabel label :
          List.of(
              new UnitLabel("meter", "L1", "SN1"),
              new UnitLabel("clock", "L2", "SN1"),
              new UnitLabel("clock", "L1", "SN2"),
              wanted)) {
        finish(store, begin(store, label, Sample.NONE, "east", "1"), PASS);
      }
    }
    List<UnitLabel> found = new ArrayList<>();
    try (RecordReader reader = open(file)) {
      reader.each(
          new RecordFilter(
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.of("ＳＮ１"),
              Optional.of("clock"),
              Optional.of("L1")),
          (attempt, first) -> found.add(attempt.label()));
    }
    assertThat(found).containsExactly(wanted);
  }

  private static List<String> deliver(RecordStore store) {
    List<String> delivered = new ArrayList<>();
    long waiting = store.waitingForAfter();
    for (Optional<Attempt> next = store.nextForAfter();
        next.isPresent();
        next = store.nextForAfter()) {
      delivered.add(next.get().serial() + " " + next.get().verdict());
      store.afterDone(next.get());
    }
    assertThat(delivered).hasSize((int) waiting);
    assertThat(store.waitingForAfter()).isZero();
    return delivered;
  }

  @Test
  void theQueueForAfterOutlivesAStationAndLeavesAnotherOnesAttempts() {
    Path file = folder.resolve("a.db");
    try (RecordStore first = new RecordStore(file);
        RecordStore second = new RecordStore(file)) {
      test(first, "BEFORE", PASS);
      first.queueForAfter();
      begin(first, "CUT");
      first.failed(begin(first, "EARLY"), step("Bus", FAIL), "");
      test(first, "A", PASS);
      second.queueForAfter();
      assertThat(deliver(second)).isEmpty();
      assertThat(deliver(first)).containsExactly("A PASS");
      test(first, "B", FAIL);
      assertThat(first.nextForAfter().map(Attempt::serial)).contains("B");
    }
    try (RecordStore restarted = new RecordStore(file)) {
      restarted.queueForAfter();
      assertThat(deliver(restarted)).containsExactly("CUT ABORTED", "EARLY FAIL", "B FAIL");
    }
  }

  @Test
  void attachmentsAreLoadedOnDemandAndOnePastTheLimitCostsNoVerdict() throws Exception {
    Path file = folder.resolve("a.db");
    Attachment photo = new Attachment("photo", "image/jpeg", Payload.of(new byte[5 << 20]));
    try (RecordStore store = new RecordStore(file)) {
      finish(store, begin(store, "A"), FAIL, photo, photo);
    }
    Attempt attempt = read(file).get(0).attempt();
    assertThat(attempt.result().steps().get(1).attachments()).isEmpty();
    try (RecordReader reader = open(file)) {
      assertThat(reader.attachments(attempt, 0)).isEmpty();
      assertThat(reader.attachments(attempt, 1))
          .extracting(Attachment::mediaType)
          .containsExactly("image/jpeg", "text/plain");
      assertThat(reader.attachments(attempt, 1).get(0).content().length()).isEqualTo(5 << 20);
    }
  }

  @Test
  void aLinkToTheFileSeesThatAnAttemptIsRunning() throws Exception {
    Path file = folder.resolve("a.db");
    try (RecordStore store = new RecordStore(file)) {
      begin(store, "A");
      assertThat(verdicts(Files.createSymbolicLink(folder.resolve("link.db"), file))).isEmpty();
    }
    assertThat(verdicts(file)).containsExactly("A ABORTED");
  }

  @Test
  void theRescuedCopyIsInWalMode() throws Exception {
    Path file = folder.resolve("a.db");
    try (RecordStore store = new RecordStore(file)) {
      RecordStore.Begun begun = begin(store, "A");
      Files.delete(file);
      assertThatThrownBy(() -> finish(store, begun, PASS)).hasMessageContaining("copied to");
    }
    Path copy = folder.toFile().listFiles((parent, name) -> name.contains("rescued"))[0].toPath();
    assertThat(value(copy, "PRAGMA journal_mode")).isEqualTo("wal");
    assertThat(verdicts(copy)).containsExactly("A PASS*");
  }
}
