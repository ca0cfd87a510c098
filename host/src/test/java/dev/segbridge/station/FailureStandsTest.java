package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureStandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step RAM~expect ram~step Look~show 1~ask look | stuck=SEG2/COM0 | abandon~ | is stuck at 1",
        "step RAM~expect ram~step Look~show 1~ask look | stuck=SEG2/COM0 | '' | is stuck at 1",
        "pattern lines~ask look | '' | 1a 2b~y~abandon~ | 1a 2b",
        "pattern lines~ask look | '' | 1a~ | 1a",
        "repeat 2~step Look~show 1~ask look~end | '' | n~abandon~ | looks wrong"
      })
  void anAbandonedTestKeepsItsFailure(String script, String fault, String answers, String evidence)
      throws IOException {
    StationRig rig = new StationRig(folder, "panel fm1906~" + script);
    assertThat(
            rig.line(("SN1~" + answers).replace('~', '\n'), "--bridge sim:" + fault).exits(1).out())
        .startsWith("FAIL SN1")
        .contains(evidence);
    assertThat(rig.stored()).containsExactly("SN1 FAIL");
  }

  @Tag("rig")
  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void aFailureSurvivesTheEndOfTheProcess(String signal) throws Exception {
    StationRig rig =
        new StationRig(folder, "panel fm1906~step RAM~expect ram~step Look~show 1~ask look");
    try (ChildProcess line = rig.start("--bridge sim:stuck=SEG2/COM0")) {
      line.type("SN1\n").until("Does the panel");
      line.signal(signal);
      line.process.waitFor();
    }
    assertThat(rig.stored()).containsExactly("SN1 FAIL");
  }

  @Test
  void undoTakesBackTheAnswerToThePreviousPicture() throws IOException {
    StationRig rig = new StationRig(folder, "panel fm1906~pattern count~ask look");
    Run run =
        rig.line(
                "SN1\nundo\n1a\nundo\n" + "y\n".repeat(10) + "SN2\ny\nundo\n2b\n" + "y\n".repeat(9),
                "--bridge sim")
            .exits(1);
    assertThat(run.err())
        .containsSubsequence("1/10", "no earlier picture", "2/10", "1/10", "10/10");
    assertThat(run.out()).containsSubsequence("PASS SN1", "FAIL SN2", "looks wrong: 2b.");
  }
}
