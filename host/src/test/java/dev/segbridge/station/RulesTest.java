package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
  private static final String RAM = "panel fm1906~expect ram";
  private static final String LOOK = "show 1~ask look";
  private static final String BAD = " --bridge sim:stuck=SEG2/COM0";

  @TempDir Path folder;

  @Test
  void aLabelThatIsReadTwiceGoesBackToItsFixtureUnlessItIsMoved() throws IOException {
    StationRig rig = new StationRig(folder, RAM);
    assertThat(rig.line("BAD1\nBAD1\n@2 BAD1\nBAD1\n", BAD + " --bridge sim").exits(1).out())
        .containsSubsequence(
            "FAIL BAD1 attempt 1, fixture 1",
            "FAIL BAD1 attempt 2, fixture 1",
            "PASS BAD1 attempt 3, fixture 2",
            "PASS BAD1 attempt 4, fixture 2");
  }

  @Test
  void aLateAnswerOrAMistypedCodeIsNoUnit() throws IOException {
    StationRig rig = new StationRig(folder, "panel fm1906~ask code");
    rig.line("abandon\n20260001\n12345\nABANDON\nundo\n@0 X\n", "--bridge sim").exits(3);
    assertThat(rig.stored()).containsExactly("20260001 ERROR");
  }

  @Test
  void twoProductsMayShareASerialNumber() throws IOException {
    StationRig rig = new StationRig(folder, RAM);
    rig.line("0001\n", "--product A" + BAD).exits(1);
    Run second = rig.line("0001\n", "--product B --lot 7 --bridge sim --json").ok();
    assertThat(second.out()).contains("\"attempt\":1", "\"product\":\"B\"", "\"lot\":\"7\"");
    assertThat(second.err()).contains("yield 100.0 %");
  }

  @Test
  void theLineStopsAfterFailuresInARow() throws IOException {
    StationRig rig = new StationRig(folder, LOOK);
    assertThat(
            rig.line(
                    "A1\nn\nA2\ny\nA3\nn\nA4\nabandon\nA5\nn\nA6\ny\n",
                    "--bridge sim --stop-after 2")
                .exits(1)
                .err())
        .contains("2 units failed in a row");
    assertThat(rig.stored())
        .containsExactly("A1 FAIL", "A2 PASS", "A3 FAIL", "A4 ERROR", "A5 FAIL");
  }

  @Test
  void onlyJudgedAttemptsCountTowardsTheLimit() throws IOException {
    StationRig rig = new StationRig(folder, LOOK);
    rig.line("A1\nabandon\nA1\nn\nA1\nn\n", "--bridge sim --max-attempts 2").exits(3);
    rig.line("A1\ny\n", "--bridge sim --max-attempts 2").refuses("tested 2 times");
    assertThat(rig.stored()).containsExactly("A1 ERROR", "A1 FAIL", "A1 FAIL");
  }

  @Test
  void failFastAsksNothingAfterAFailure() throws IOException {
    StationRig rig = new StationRig(folder, "panel fm1906~step RAM~expect ram~step Look~" + LOOK);
    Run run = rig.line("A1\n", "--fail-fast --json" + BAD).exits(1);
    assertThat(run.json().each("steps", "verdict")).containsExactly("FAIL", "SKIPPED");
    assertThat(run.err()).doesNotContain("Does the panel");
  }

  @Test
  void eachFixtureJudgesBothSamplesBeforeAnyUnitAndARestartRemembersIt() throws IOException {
    StationRig rig = new StationRig(folder, LOOK);
    String options = "--bridge sim --bridge sim --good-sample GOOD1 --bad-sample BAD1";
    Run run =
        rig.line("SN1\nGOOD1\ny\nBAD1\ny\nSN2\nBAD1\nn\nSN3\nGOOD1\ny\nBAD1\nn\nSN4\ny\n", options)
            .exits(3);
    assertThat(run.err())
        .containsSubsequence(
            "1 must first pass",
            "sample must get FAIL",
            "1 must first fail",
            "2 must first pass",
            "1 attempt: 1 passed",
            "100.0 %");
    assertThat(run.out()).contains("FAIL BAD1 attempt 3, fixture 2 (simulated) (known-bad sample)");
    assertThat(rig.line("SN5\ny\n", options).ok().out()).startsWith("PASS SN5");
  }

  @Test
  void aBadgeChangesTheOperatorAndARestartKeepsThatOperator() throws IOException {
    StationRig rig = new StationRig(folder, RAM);
    String line = "line --json --bridge sim --badge-pattern ID-(.+) --db";
    Run run = Run.typing("SN1\nID-李\nSN2\nID-Wu\nSN3\n", line, rig.db, rig.script).ok();
    assertThat(run.err()).contains("Scan your badge first");
    assertThat(
            run.out()
                .lines()
                .map(JsonTree::parse)
                .map(unit -> unit.text("serial") + unit.text("operator")))
        .containsExactly("SN2李", "SN3Wu");
    assertThat(Run.typing("SN4\n", line, rig.db, rig.script).ok().json().text("operator"))
        .isEqualTo("Wu");
  }

  @Tag("rig")
  @Test
  void aRestartNamesTheInterruptedUnit() throws Exception {
    StationRig rig = new StationRig(folder, LOOK);
    try (ChildProcess line = rig.start("--bridge sim --bridge sim")) {
      line.type("SN1\ny\nSN2\n").until("SN2 is on");
    }
    Run again = rig.line("SN2\ny\n", "--bridge sim --bridge sim").ok();
    assertThat(again.err()).startsWith("SN2 was under test on fixture 2");
    assertThat(again.out()).startsWith("PASS SN2 attempt 2, fixture 2");
    assertThat(rig.line("", "--bridge sim --bridge sim").ok().err())
        .doesNotContain("was under test");
  }

  @Test
  void aSerialNumberThatAShellHasTurnedIntoQuestionMarksIsRefused() throws IOException {
    StationRig rig = new StationRig(folder, RAM);
    rig.line("??01\n", "--bridge sim").refuses("has lost characters");
    assertThat(rig.stored()).isEmpty();
  }
}
