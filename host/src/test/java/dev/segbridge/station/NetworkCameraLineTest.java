package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.camera.CameraFixture;
import dev.segbridge.rig.camera.SecondRenderer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command line in real time, with a serial bridge and a stream from the second renderer. On a
 * busy machine the camera may be unsure, and is asked again. A wrong verdict is never accepted.
 */
@Tag("rig")
class NetworkCameraLineTest {
  private static final int MAX_TRIES = 8;

  @TempDir Path folder;

  @Test
  void learnsJudgesAndSurvivesAStall() throws Exception {
    StationRig rig = new StationRig(folder, "expect segments");
    Path reference = folder.resolve("clock.reference");
    try (CameraFixture fixture =
        new CameraFixture(Panels.load("weact-clock"), SecondRenderer.Glass.RED_LED, 640, 480, 1)) {
      fixture.reusesFrames = true;
      String options =
          fixture.options().replace("://", "://admin:hunter2@")
              + " --panel weact-clock --reference "
              + reference;
      fixture.learn(reference);
      try (ChildProcess line = rig.start(options + " --json")) {
        fixture.nextUnit("dead=2a");
        JsonTree bad = verdict(line, "BAD");
        assertThat(bad.text("verdict")).isEqualTo("FAIL");
        assertThat(bad.texts("steps", 0, "segments")).containsExactly("2a");

        fixture.nextUnit("");
        fixture.stalled = true;
        JsonTree unseen = test(line, "GOOD");
        assertThat(unseen.text("verdict")).isEqualTo("ERROR");
        assertThat(unseen.toString()).contains("Camera " + fixture.server.address());

        fixture.stalled = false;
        assertThat(verdict(line, "GOOD").text("verdict")).isEqualTo("PASS");
      }
      assertThat(Run.cli("report --format json --db", rig.db).ok().out())
          .contains("GOOD")
          .doesNotContain("hunter2");
    }
  }

  private static JsonTree test(ChildProcess line, String serial) throws IOException {
    return JsonTree.parse(line.type(serial + "\n").until("\"verdict\""));
  }

  private static JsonTree verdict(ChildProcess line, String serial) throws Exception {
    JsonTree record = test(line, serial);
    for (int tries = 1; record.text("verdict").equals("ERROR") && tries < MAX_TRIES; tries++) {
      // The station needs a moment to connect again.
      Thread.sleep(1000L * tries);
      record = test(line, serial);
    }
    return record;
  }
}
