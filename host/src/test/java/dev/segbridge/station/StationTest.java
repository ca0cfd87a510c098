package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.UnconnectedPins;
import dev.segbridge.protocol.VirtualBridge;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Pty;
import dev.segbridge.rig.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationTest {
  private static final String ACK = "panel bl55077~step Bus~expect ack";

  @TempDir Path folder;

  @Test
  void eachUnitGetsALineAndARetestIsANewAttempt() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    assertThat(rig.line("SN1\r", "--bridge sim:absent").exits(1).out())
        .startsWith("FAIL SN1 attempt 1, fixture 1 (simulated)  Bus: line 3: NACK");
    Run run =
        rig.line("\uFEFFSN1\r\n\n  ＳＮ２ \nwrong\nSN\u001D3\n", "--bridge sim --serial-pattern SN.+")
            .ok();
    assertThat(run.out().lines())
        .containsExactly(
            "PASS SN1 attempt 2, fixture 1 (simulated)",
            "PASS SN2 attempt 1, fixture 1 (simulated)");
    assertThat(run.err())
        .contains("attempt 1: FAIL", "\"wrong\" does not match", "printable characters");
    assertThat(rig.stored()).containsExactly("SN1 FAIL", "SN1 PASS", "SN2 PASS");
  }

  @Test
  void everyUnitIsInitialisedInFull() throws IOException {
    new StationRig(folder, "panel fm1906~show 1~set bias=1/2~expect ram")
        .line("A\nB\n", "--bridge sim --trace " + folder.resolve("t.vcd"))
        .ok();
    assertThat(
            Run.cli("decode --json --chip fm1906", folder.resolve("t.vcd"))
                .ok()
                .json()
                .each("transactions", "data"))
        .filteredOn("100 E3 18 29 04 05 08 80 A7"::equals)
        .hasSize(2);
  }

  @Test
  void whatCouldPassADeadUnitIsRefused() throws IOException {
    new StationRig(folder, "show 1").line("A\n", "--bridge sim").refuses("no check");
    new StationRig(folder, "clear~ask look").line("A\ny\n", "--bridge sim").refuses("no check");
    new StationRig(folder, "expect ack")
        .line("A\n", "--bridge sim --chip fzh114")
        .refuses("ask code");
    StationRig rig = new StationRig(folder, ACK);
    rig.line("A\n", "").refuses("--bridge");
    Run.typing(
            "A\n",
            "line --bridge sim --trace",
            folder.resolve("./" + rig.db.getFileName()),
            rig.script,
            "--db",
            rig.db,
            "--operator",
            "OP1")
        .refuses("for something else");
    assertThat(rig.db).doesNotExist();
  }

  @Test
  void aWriteOnlyChipThatNobodyLookedAtDoesNotPass() throws IOException {
    StationRig rig = new StationRig(folder, "panel weact-clock~pattern all~ask look");
    assertThat(rig.line("A\ny\nB\n2a\nC\n", "--bridge sim --bridge sim").exits(3).out())
        .containsSubsequence("PASS A", "FAIL B", "segment 2a", "ERROR C", "Nobody looked");
    JsonTree phase =
        Run.cli("report --format json --serial B --db", rig.db)
            .json()
            .at(0, "phases", 0, "measurements", "check", "measured_value");
    assertThat(phase.text("judge") + phase.text("segments")).isEqualTo("operator[2a]");
  }

  @Test
  void aFileThatIsNotOursIsLeftAlone() throws Exception {
    StationRig rig = new StationRig(folder, ACK);
    Files.writeString(rig.db, "a year of notes, and not a database at all ".repeat(9));
    rig.line("A\n", "--bridge sim").refuses("not a segbridge result database");
    assertThat(rig.db).content().startsWith("a year of notes");
    Files.delete(rig.db);
    rig.line("A\n", "--bridge sim").ok();
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + rig.db);
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA user_version = 3");
    }
    rig.line("B\n", "--bridge sim").refuses("format 3", "Upgrade");
  }

  @Tag("rig")
  @Test
  void aFixtureFaultIsAnErrorAndTheStationReconnects() throws Exception {
    StationRig rig = new StationRig(folder, ACK);
    Path port = folder.resolve("port");
    try (ChildProcess line = rig.start("--bridge serial:" + port)) {
      assertThat(line.type("A\n").until(" A attempt")).startsWith("ERROR A");
      for (String serial : List.of("B", "C")) {
        try (Pty pty = StationRig.bridge("bl55077")) {
          Files.deleteIfExists(port);
          Files.createSymbolicLink(port, Path.of(pty.path));
          line.until("Fixture 1 is back");
          assertThat(line.type(serial + "\n").until(" " + serial + " attempt"))
              .isEqualTo("PASS " + serial + " attempt 1, fixture 1");
        }
        line.until("Fixture 1 is offline");
      }
    }
    assertThat(Run.cli("report --json --serial C --db", rig.db).json().at(0, "metadata").text())
        .contains("simulated=false", "firmware=segbridge-sim", "requests=2");
  }

  @Tag("rig")
  @Test
  void aFixtureThatHangsHoldsUpNoOther() throws IOException {
    try (Pty silent = new Pty(bytes -> new byte[0])) {
      Run run =
          new StationRig(folder, ACK)
              .line("@1 A\nB\nC\n@2 D\n", "--bridge serial:" + silent.path + " --bridge sim")
              .exits(3);
      assertThat(run.out())
          .containsSubsequence("PASS B", "PASS C", "PASS D", "ERROR A attempt 1, fixture 1  ");
    }
  }

  @Tag("rig")
  @ParameterizedTest
  @ValueSource(strings = {"KILL", "INT"})
  void anInterruptedUnitReadsAborted(String signal) throws Exception {
    StationRig rig = new StationRig(folder, "show 1~ask look");
    try (ChildProcess line = rig.start("--bridge sim")) {
      line.type("A\ny\nB\n").until("B is on fixture");
      assertThat(rig.stored()).as("a unit under test is not aborted yet").containsExactly("A PASS");
      line.signal(signal);
      line.process.waitFor();
    }
    assertThat(rig.stored()).containsExactly("A PASS", "B ABORTED");
    assertThat(rig.line("B\ny\n", "--bridge sim").ok().err()).contains("attempt 1: ABORTED");
  }

  @Tag("rig")
  @Test
  void afterAKillAtAnyMomentNothingShownIsLost() throws Exception {
    StationRig rig = new StationRig(folder, ACK);
    Random random = new Random(9);
    List<String> shown = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      try (ChildProcess line = rig.start("--bridge sim --bridge sim:absent")) {
        String prefix = "R" + round + "-";
        line.type(
            IntStream.range(0, 300)
                .mapToObj(unit -> prefix + unit + "\n")
                .collect(Collectors.joining()));
        line.until(prefix + random.nextInt(30) + " is on");
        line.signal("KILL");
        Pattern.compile("(?m)^(PASS|FAIL) (\\S+) attempt")
            .matcher(line.rest())
            .results()
            .forEach(match -> shown.add(match.group(2) + " " + match.group(1)));
      }
    }
    assertThat(rig.stored())
        .containsAll(shown)
        .doesNotHaveDuplicates()
        .anyMatch(attempt -> attempt.endsWith("PASS"));
  }

  /** A limit on the size of files stands in for the end of the disk. */
  @Tag("rig")
  @Test
  void aFullDiskStopsTheLine() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    List<String> command =
        new ArrayList<>(List.of("bash", "-c", "ulimit -f 2000 && exec \"$@\"", "-"));
    command.addAll(Run.java(Main.class, Run.words("line --bridge sim", rig.arguments())));
    Run run =
        Run.process(
                new ProcessBuilder(command),
                IntStream.range(0, 500)
                    .mapToObj(unit -> "U" + unit + "\n")
                    .collect(Collectors.joining()))
            .exits(3);
    assertThat(run.err())
        .contains("The line has stopped", "the disk is full", "No verdict was given to U")
        .doesNotContain("Exception");
    assertThat(rig.stored())
        .filteredOn(attempt -> attempt.endsWith("PASS"))
        .isNotEmpty()
        .hasSize((int) run.out().lines().count());
  }

  @Test
  void anAnswerNeverReachesAnotherUnit() throws IOException {
    StationRig rig = new StationRig(folder, "show 1~ask look");
    rig.line("SN1\nSN2\ny\nSN3\nmaybe\ny\n1c 2c\n@1\nSN4\n\ny\nexit\nSN5\ny\n", "--bridge sim")
        .exits(3);
    assertThat(rig.stored()).containsExactly("SN1 ERROR", "SN2 PASS", "SN3 ERROR", "SN4 PASS");
  }

  @Test
  void theAnswerOfAUnitThatFailedEarlyIsNoSerialNumber() throws IOException {
    StationRig rig = new StationRig(folder, ACK + "~show 1~ask look");
    assertThat(rig.line("SN1\ny\nSN2\ny\n", "--bridge sim:absent").exits(1).err())
        .contains("no question is open");
    assertThat(rig.stored()).containsExactly("SN1 FAIL", "SN2 FAIL");
  }

  @Test
  void aListOfSerialNumbersMayBeInGbkAndOneThatIsAllRefusedIsBadInput() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    Run.with(
            new ByteArrayInputStream("序列1\r\n".getBytes(Charset.forName("GBK"))),
            Map.of(),
            Run.words("line --bridge sim", rig.arguments()))
        .ok();
    rig.line("X1\n", "--bridge sim --serial-pattern SN.+").refuses("Refused: 1 serial number.");
    assertThat(rig.stored()).containsExactly("序列1 PASS");
  }

  @Tag("rig")
  @Test
  void aFixtureThatIsMissingAtTheStartGetsNoUnit() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    try (Pty pty = StationRig.bridge("bl55077")) {
      rig.line(
              "A\nB\n",
              "--bridge serial:" + folder.resolve("none") + " --bridge serial:" + pty.path)
          .ok();
    }
    assertThat(rig.stored()).containsExactly("A PASS", "B PASS");
  }

  @Tag("rig")
  @ParameterizedTest
  @ValueSource(strings = {"B\n", "exit\n", "KILL"})
  void movingTheDatabaseUnderTheLineLosesNothing(String then) throws Exception {
    StationRig rig = new StationRig(folder, ACK);
    Path whole = folder.resolve("archive.db");
    try (ChildProcess line = rig.start("--bridge sim")) {
      line.type("A\n").until("PASS A");
      // As a move to another disk does it.
      Files.copy(rig.db, whole);
      Files.delete(rig.db);
      if (!then.equals("KILL")) {
        String said = line.type(then).rest();
        assertThat(said).contains("moved or deleted").doesNotContain("PASS B");
        assertThat(line.process.waitFor()).isEqualTo(3);
        whole = Path.of(rig.db + said.replaceAll("(?s).*(-rescued-\\d+\\.db).*", "$1"));
      }
    }
    if (then.equals("KILL")) {
      rig.line("B\n", "--bridge sim").refuses("-wal holds the last records");
      Files.move(Path.of(rig.db + "-wal"), Path.of(whole + "-wal"));
    }
    assertThat(StationRig.attempts(Run.cli("report --json --db", whole))).startsWith("A PASS");
    rig.line("B\n", "--bridge sim").ok();
  }

  @Tag("rig")
  @Test
  void aTemporaryFolderThatCannotBeUsedIsNamed() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    Path none = folder.resolve("none");
    Run run =
        Run.process(
            Run.java(
                Main.class,
                Run.words("line --bridge sim", rig.arguments()),
                "-Djava.io.tmpdir=" + none));
    assertThat(run.exits(3).err()).contains("unpacked into " + none).doesNotContain("\tat ");
  }

  @Test
  void aReportsFormatFollowsItsFilesName() throws IOException {
    StationRig rig = new StationRig(folder, ACK);
    rig.line("A\n", "--bridge sim").ok();
    Run.cli("report --db", rig.db, "--out", folder.resolve("r.HTML")).ok();
    assertThat(folder.resolve("r.HTML")).content().contains("<html");
  }

  @Test
  void aScanIsNoCodeAndALeftoverCodeIsNoScan() throws IOException {
    StationRig rig = new StationRig(folder, "panel fm1906~expect ram~ask code");
    rig.line("20260001\n\n20260002\nabandon\n", "--bridge sim --serial-pattern [0-9]*").exits(3);
    rig.line("SN1\n47 11\nSN2\n4712\n", "--bridge sim:absent").exits(1);
    rig.line("y\n", "--bridge sim --serial-pattern \\w+").refuses("no question is open");
    assertThat(rig.stored())
        .containsExactly("20260001 ERROR", "20260002 ERROR", "SN1 FAIL", "SN2 FAIL");
  }

  @Tag("rig")
  @ParameterizedTest
  @ValueSource(strings = {"fzh181", "fm1906", "fzh114"})
  void noWireIsDrivenWhenAVerdictShows(String chip) throws IOException {
    Map<Integer, Level> pins = new ConcurrentHashMap<>();
    VirtualBridge bridge =
        new VirtualBridge(
            new UnconnectedPins((pin, level, time) -> pins.put(pin, level)), VirtualBridge.LIMITS);
    StationRig rig = new StationRig(folder, "panel " + chip + "~show 1~ask look");
    try (Pty pty = new Pty(bridge::receive);
        ChildProcess line = rig.start("--bridge serial:" + pty.path)) {
      for (String answer : List.of("y", "n", "abandon")) {
        line.type("SN1\n").until("Does the panel");
        assertThat(pins).containsValue(Level.HIGH);
        line.type(answer + "\n").until(" SN1 attempt");
        assertThat(pins.values()).containsOnly(Level.RELEASED);
      }
    }
  }
}
