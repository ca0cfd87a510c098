package dev.segbridge.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.error.InputException;
import dev.segbridge.io.Resources;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.Session;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  private static final Panel PANEL = LearntPanel.LED.panel;
  private static final String REMEDY = "panel learn";

  private Path file;
  private String text;

  @BeforeEach
  void write(@TempDir Path folder) throws InterruptedException, IOException {
    file = folder.resolve("front.reference");
    LearntPanel.LED.reference().write(file);
    text = Files.readString(file);
  }

  private void assertRefused(String content, String cause) throws IOException {
    Files.writeString(file, content);
    assertThatThrownBy(() -> Reference.read(file, PANEL))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("front.reference", cause, REMEDY);
  }

  @Test
  void liesBesideThePanelFile() {
    assertThat(Reference.beside(Path.of("a", "Front.YML")))
        .isEqualTo(Path.of("a", "Front.reference"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void keepsItsHashAndJudgesAfterWindowsHasSavedIt(String charset)
      throws IOException, InterruptedException {
    Files.writeString(file, text.replace("\n", "\r\n"), Charset.forName(charset));
    Reference read = Reference.read(file, PANEL);
    assertThat(read.hash()).isEqualTo(LearntPanel.LED.reference().hash());

    Session unit = LearntPanel.LED.unit("dim=2a:0.5");
    CameraJudge judge =
        new CameraJudge(
            unit, LearntPanel.camera(unit, "seed=2"), read, Limits.DEFAULT, new Random(1));
    assertThat(PANEL.namesOf(judge.checkSegments().judgement().wrong())).containsExactly("2a");
  }

  @Test
  void readsAStoredFileOfFormat1() {
    UserFiles.write(file, Resources.text(ReferenceTest.class, "format-1.reference"));
    assertThat(Reference.read(file, PANEL).baseline().codes().cells())
        .containsExactlyElementsOf(PANEL.cells());
  }

  @Test
  void isStaleForAnotherWiringOfTheSameCells() {
    Path other = file.resolveSibling("other.yaml");
    String wiring = PanelWriter.write(PANEL);
    UserFiles.write(
        other,
        wiring.replaceFirst("\\ba:", "x:").replaceFirst("\\bb:", "a:").replaceFirst("\\bx:", "b:"));
    Panel swapped = Panels.load(other.toString());
    assertThat(swapped.cells()).isEqualTo(PANEL.cells());
    assertThatThrownBy(() -> Reference.read(file, swapped))
        .hasMessageContainingAll("stale", REMEDY);
  }

  @Test
  void refusesALaterVersionAndAHugeOrEmptyFile() throws IOException {
    assertRefused(text.replace("version: 1", "version: 2"), "Upgrade segbridge");
    assertRefused(text + "#".repeat(1 << 20), "over the limit");
    assertRefused("", "empty");
    assertRefused("version: 1\nchip: tm1637\n", "not a reference");
  }

  @Test
  void refusesEveryDamageToTheData() throws IOException {
    Random random = new Random(1);
    int start = text.indexOf("data: |") + 10;
    for (int trial = 0; trial < 20; trial++) {
      int at = random.nextInt(start, text.length() - 10);
      assertRefused(text.substring(0, at), "damaged");
      if (Character.isLetterOrDigit(text.charAt(at))) {
        assertRefused(text.substring(0, at) + '+' + text.substring(at + 1), "damaged");
      }
    }
  }
}
