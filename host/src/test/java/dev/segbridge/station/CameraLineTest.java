package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.camera.Learner;
import dev.segbridge.camera.Reference;
import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.sim.SimulatedCamera;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.camera.LoopbackServer;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraLineTest {
  @TempDir Path folder;

  @Test
  void eachFixtureOfAStationFileHasItsOwnCamera() throws IOException {
    StationRig rig = new StationRig(folder, "panel tx3-box~expect segments");
    Path config =
        Files.writeString(
            folder.resolve("station.yaml"),
            "version: 1\nbridge: [sim, sim]\ncamera: [sim, sim:frozen]\n");
    Run run = Run.typing("@1 A\n@2 B\n@1 C\n", "line --config " + config, rig.arguments()).exits(3);
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out())
        .contains("PASS A attempt 1, fixture 1 (simulated)", "The camera is not sure.");
    assertThat(rig.stored()).containsExactlyInAnyOrder("A PASS", "B ERROR", "C PASS");
  }

  @Test
  @Tag("rig")
  void theAfterCommandGetsThePhoto() throws IOException {
    StationRig rig = new StationRig(folder, "panel tx3-box~expect segments");
    Path sent = folder.resolve("sent.json");
    Run run =
        Run.typing(
                "A\n",
                "line --json --bridge sim:partial=3b:0.5 --camera sim --operator OP1",
                rig.script,
                "--db",
                rig.db,
                "--after",
                "cat > '" + sent + "'")
            .exits(1);
    assertThat(JsonTree.parse(Files.readString(sent)).at("steps", 0))
        .isEqualTo(run.json().at("steps", 0));
    assertThat(run.json().text("steps", 0, "photo")).isNotEmpty();
  }

  @Test
  @Tag("rig")
  void aCameraThatVanishesGivesErrorAndIsConnectedAgain() throws Exception {
    Panel panel = Panels.load("tx3-box");
    Path reference = folder.resolve("tx3.reference");
    try (Session session = Session.of(Setup.of("sim", panel));
        Camera camera = new SimulatedCamera(session, "")) {
      Reference.of(Learner.learn(session, camera, panel.cells()), panel).write(reference);
      byte[] jpeg = camera.latest().orElseThrow().jpeg();
      AtomicBoolean plugged = new AtomicBoolean();
      StationRig rig = new StationRig(folder, "panel tx3-box~expect segments");
      try (LoopbackServer server =
              new LoopbackServer(
                  (request, out) -> {
                    LoopbackServer.write(out, LoopbackServer.STREAM_HEAD);
                    while (plugged.get()) {
                      LoopbackServer.writePart(out, jpeg);
                      Thread.sleep(50);
                    }
                  });
          ChildProcess line =
              rig.start(
                  "--bridge sim --reference "
                      + reference
                      + " --camera http://user:secret@"
                      + server.host()
                      + "/video")) {
        String said = line.until("Fixture 1 is offline") + line.type("A\n").until("ERROR A");
        assertThat(said).contains("Camera http://").doesNotContain("secret");
        plugged.set(true);
        line.until("Fixture 1 is back");
      }
      assertThat(rig.stored()).containsExactly("A ERROR");
      assertThat(Run.cli("report --format json --db", rig.db).out()).doesNotContain("secret");
    }
  }
}
