package dev.segbridge.station;

import static dev.segbridge.rig.PostgresServer.ENVIRONMENT;
import static dev.segbridge.rig.PostgresServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.PostgresServer;
import dev.segbridge.rig.Run;
import dev.segbridge.station.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Against a real PostgreSQL server. */
@Tag("rig")
class SyncTest {
  @RegisterExtension static final PostgresServer SERVER = new PostgresServer();

  @TempDir Path folder;
  private StationRig rig;

  @BeforeEach
  void prepare() throws IOException {
    rig = new StationRig(folder, "panel bl55077~step 总线~expect ack");
  }

  private static String address() {
    return SERVER.address();
  }

  private static Run cli(String line, Object... more) {
    Run run = Run.with(InputStream.nullInputStream(), ENVIRONMENT, Run.words(line, more));
    assertThat(run.out() + run.err()).doesNotContain(PASSWORD);
    return run;
  }

  private static String sync(Path db) {
    return cli("sync --json --to " + address() + " --db", db).ok().json().text("copied");
  }

  @Test
  void bothDatabasesGiveTheSameReportsAndNothingIsCopiedTwice() throws Exception {
    rig.line("O'Brien;--\nB\n", "--bridge sim:absent").exits(1);
    rig.line(
            IntStream.range(0, 600)
                    .mapToObj(unit -> "U" + unit + "\n")
                    .collect(Collectors.joining())
                + "B\n",
            "--bridge sim")
        .ok();
    assertThat(List.of(sync(rig.db), sync(rig.db))).containsExactly("603", "0");
    for (String format : Report.FORMATS) {
      assertThat(cli("report --format " + format + " --db " + address()).ok().out())
          .isEqualTo(cli("report --format " + format + " --db", rig.db).ok().out());
    }
  }

  @Test
  void theCamerasPhotoAndMeasurementsReachTheServer() throws IOException {
    StationRig camera = new StationRig(folder, "panel tx3-box~expect segments");
    String photo =
        camera
            .line("A\n", "--json --bridge sim:dim=2a:0.4 --camera sim")
            .exits(1)
            .json()
            .text("steps", 0, "photo");
    sync(camera.db);
    assertThat(cli("report --format html --language en --db " + address()).ok().out())
        .contains("data:image/jpeg;base64," + photo, "<td>2a<td>dim");
  }

  @Test
  void aClonedStationAndARestoredServerLoseNothing() throws Exception {
    rig.line("A\n", "--bridge sim").ok();
    sync(rig.db);
    StationRig clone =
        new StationRig(Files.createDirectory(folder.resolve("clone")), "panel fm1906~expect ram");
    Files.copy(rig.db, clone.db);
    clone.line("C\n", "--bridge sim").ok();
    rig.line("B\n", "--bridge sim").ok();
    assertThat(List.of(sync(rig.db), sync(clone.db))).containsExactly("1", "1");
    SERVER.empty();
    assertThat(sync(rig.db)).isEqualTo("2");
  }

  @Test
  void theLineTestsThroughAnOutageAndCatchesUp() throws Exception {
    List<String> command = Run.words("env SEGBRIDGE_DB_PASSWORD=" + PASSWORD);
    command.addAll(
        Run.java(Main.class, Run.words("line --bridge sim --sync " + address(), rig.arguments())));
    try (ChildProcess line = new ChildProcess(command)) {
      line.type("A\n").until("PASS A");
      SERVER.control("stop");
      try {
        line.until("The sync has stopped");
        line.type("B\n").until("PASS B");
        assertThat(cli("sync --to " + address() + " --db", rig.db).exits(3).err())
            .contains("Nothing is lost");
      } finally {
        SERVER.control("start");
      }
      line.until("The sync has caught up");
      line.type("C\n").process.getOutputStream().close();
      assertThat(line.rest()).doesNotContain(PASSWORD);
    }
    assertThat(StationRig.attempts(cli("report --json --db " + address())))
        .containsExactly("A PASS", "B PASS", "C PASS");
  }

  @Test
  void aKilledStationsLastUnitIsCopiedButNotWhileItIsUnderTest() throws Exception {
    StationRig asking = new StationRig(folder, "show 1~ask look");
    try (ChildProcess line = asking.start("--bridge sim")) {
      line.type("A\n").until("A is on fixture");
      assertThat(sync(asking.db)).isEqualTo("0");
    }
    assertThat(sync(asking.db)).isEqualTo("1");
    assertThat(StationRig.attempts(cli("report --json --db " + address())))
        .containsExactly("A ABORTED");
  }

  @Test
  void aPasswordIsTakenOnlyFromTheEnvironment() {
    rig.line("A\n", "--bridge sim").ok();
    cli("sync --to " + address().replace("line@", "line:" + PASSWORD + "@") + " --db", rig.db)
        .refuses("SEGBRIDGE_DB_PASSWORD");
    cli("report --db " + address() + "?password=" + PASSWORD).refuses("SEGBRIDGE_DB_PASSWORD");
    Run wrong =
        Run.with(
            InputStream.nullInputStream(),
            Map.of("PGPASSWORD", "hunter2"),
            Run.words("sync --to " + address() + " --db", rig.db));
    assertThat(wrong.exits(3).err()).contains("Check the user").doesNotContain("hunter2");
  }

  @Test
  void aServerThatIsSetUpWronglyIsToldFromAnOutage() throws Exception {
    SERVER.execute("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");
    rig.line("A\n", "--bridge sim").ok();
    Map.of(
            "/latin",
            "encoding is UTF8",
            "/typo",
            "Create the database",
            "/postgres?sslmode=require",
            "Check sslmode")
        .forEach(
            (ending, remedy) ->
                assertThat(
                        cli(
                                "sync --to "
                                    + address().replaceFirst("/postgres$", ending)
                                    + " --db",
                                rig.db)
                            .exits(3)
                            .err())
                    .contains(remedy)
                    .doesNotContain("INSERT"));
    cli("report --db " + address().replace(":" + SERVER.port(), ":99999")).refuses("65535");
  }

  @Test
  void theGrantsInTheManualAreEnoughForASecondUser() throws Exception {
    SERVER.execute("CREATE USER station2 PASSWORD '" + PASSWORD + "'");
    rig.line("A\n", "--bridge sim").ok();
    sync(rig.db);
    rig.line("B\n", "--bridge sim").ok();
    String second = "sync --to " + address().replace("line@", "station2@") + " --db";
    assertThat(cli(second, rig.db).exits(3).err()).contains("grant this user");
    SERVER.grantAsInTheManual("station2");
    assertThat(cli(second, rig.db).ok().out()).contains("Copied 1 record");
  }
}
