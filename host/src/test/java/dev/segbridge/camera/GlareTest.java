package dev.segbridge.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlareTest {
  private static Run check(String bridge, String camera) {
    return Run.cli("expect segments --panel tx3-box --bridge " + bridge + " --camera " + camera);
  }

  /** With this seed, the glare lies on segment 4b, which then does not switch. */
  @Test
  void aSegmentUnderWhiteGlareIsNotTakenAsAlwaysLit(@TempDir Path folder) {
    Run run =
        Run.typing(
            "A\n",
            "line --panel tx3-box --operator OP1 --bridge sim --camera sim:glare --db",
            folder.resolve("r.db"),
            Run.ROOT.resolve("scripts/examples/inspect.seg"));
    assertThat(run.exits(3).out()).contains("Glare turns a part of the glass white");
  }

  @Test
  void aSegmentThatIsAlwaysLitIsNotTakenAsGlare() {
    assertThat(check("sim:stuck=4b", "sim").exits(1).out()).contains("4b (SEG5/GRID1) always lit");
  }
}
