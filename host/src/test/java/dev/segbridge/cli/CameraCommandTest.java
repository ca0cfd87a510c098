package dev.segbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import dev.segbridge.rig.camera.Jpegs;
import dev.segbridge.rig.camera.LoopbackServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraCommandTest {
  private static List<String> problems(String options) {
    return Run.cli("camera --json " + options).ok().json().at("problems").items().stream()
        .map(problem -> problem.text("kind"))
        .toList();
  }

  @Test
  void savesAPictureOfTheLitPanel(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("view.jpg");
    assertThat(Run.cli("camera --camera sim --out", file).ok().out())
        .contains("sim: 640 x 480 pixels, 30 frames a second.", "Nothing was found wrong");
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(640);
  }

  @ParameterizedTest
  @CsvSource({"clipping,clipped", "glare,glare", "blur,blurred", "bands,bands", "frozen,frozen"})
  void namesWhatIsWrong(String condition, String kind) {
    assertThat(problems("--panel dvd-front --camera sim:" + condition)).containsExactly(kind);
  }

  @Test
  void namesADarkAndSlowCamera() throws IOException {
    LoopbackServer.Handler slow =
        (request, out) -> {
          LoopbackServer.write(out, LoopbackServer.STREAM_HEAD);
          BufferedImage image = new BufferedImage(64, 48, BufferedImage.TYPE_3BYTE_BGR);
          for (int frame = 0; ; frame++) {
            image.setRGB(frame % 64, 0, 0x303030);
            LoopbackServer.writePart(out, Jpegs.encode(image));
            Thread.sleep(250);
          }
        };
    try (LoopbackServer server = new LoopbackServer(slow)) {
      assertThat(problems("--camera " + server.address())).containsExactly("dark", "slow");
    }
  }

  @Test
  void aPictureNeedsACamera() {
    Run.cli("camera --out view.jpg").refuses("--camera is missing");
  }
}
