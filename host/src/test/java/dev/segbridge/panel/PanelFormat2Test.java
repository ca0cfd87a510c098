package dev.segbridge.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.draw.PanelGeometry;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.panel.draw.TerminalPicture;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelFormat2Test {
  private static final Path THERMOMETER = Run.ROOT.resolve("scripts/examples/outlines.yaml");
  private static final Path KINDS = Run.ROOT.resolve("host/src/test/resources/panels/kinds.yaml");

  @TempDir Path folder;

  private static Panel read(String yaml) {
    return PanelReader.read(yaml, "p.yaml", "p", null);
  }

  private static Panel read(int version, String body) {
    return read("version: " + version + "\nchip: ht1621\n" + body.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digits: {b+c: SEG0/COM0}",
        "digits: {a1: SEG0/COM0}",
        "digits: {g: SEG0/COM0, h: SEG0/COM1}",
        "digits: {dp: [SEG0/COM0, SEG0/COM1]}",
        "digits: {dp: SEG0/COM0}~colons: {1: [SEG0/COM1, SEG0/COM0]}",
        "icons: {x: [SEG0/COM0, SEG0/COM1]}",
        "icons: {x: SEG0/COM0}~outlines: {x: '0,0 1,0 1,1.25'}"
      })
  void eachAdditionNeedsVersion2AndIsWrittenBack(String body) {
    assertThatThrownBy(() -> read(1, body))
        .hasMessageMatching("p.yaml:[34]: .*Start the file with `version: 2`.");
    Panel panel = read(2, body);
    String written = PanelWriter.write(panel);
    assertThat(written).startsWith("version: 2\n");
    assertThat(read(written).segmentsAndIcons()).isEqualTo(panel.segmentsAndIcons());
    assertThat(read(written).outlines()).isEqualTo(panel.outlines());
  }

  @Test
  void aPanelThatNeedsNothingNewIsWrittenAsVersion1() {
    Panel panel =
        read(1, "digits: {c: SEG0/COM1, b: SEG0/COM0}~icons: {1a1: SEG1/COM0, 1bc: SEG1/COM3}");
    assertThat(panel.cells("1bc")).containsExactly(new Cell(1, 3));
    assertThat(PanelWriter.write(panel))
        .startsWith("version: 1\n")
        .endsWith(
            "digits:\n  - {b: SEG0/COM0, c: SEG0/COM1}\nicons:\n  1a1: SEG1/COM0\n  1bc: SEG1/COM3\n");
    assertThat(PanelWriter.write(read(2, "icons: {x: [SEG0/COM0]}"))).startsWith("version: 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      digits: {b: SEG0/COM0, c: SEG0/COM0}        | If the glass ties them, write b+c
      digits: {b+c: SEG0/COM0, c: SEG0/COM1}      | 1c is given twice
      digits: {b+dp: SEG0/COM0}                   | only bars of one digit can be tied
      digits: {b+: SEG0/COM0}                     | is not a segment
      digits: {d: SEG0/COM0, d2: SEG0/COM1}       | has both d and a half of it
      digits: {dp: SEG0/COM0, colon: SEG0/COM0}   | lights both 1dp
      icons: {x: []}                              | from 1 to 32 cells
      icons: {x: [SEG0/COM0, SEG0/COM1], x.1: SEG1/COM0} | x.1 is given twice
      icons: {x: SEG0/COM0}~outlines: {y: '0,0 1,0 1,1'} | p.yaml:4: "y" is not a segment or an icon
      icons: {x: SEG0/COM0}~outlines: {x: '0,0 1,1 2,2'} | not on one line
      icons: {x: SEG0/COM0}~outlines: {x: '0,0 1,5,0 1,1'} | "1,5,0" is not a point
      icons: {x: SEG0/COM0}~outlines: {x: '0,0 100001,0 1,1'} | Use a larger unit
      icons: {x: [SEG0/COM0, SEG0/COM1]}~outlines: {x: '0,0 1,0 1,1'} | its own outline: x.1, x.2
      """)
  void aMistakeIsNamed(String body, String message) {
    assertThatThrownBy(() -> read(2, body))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLargestOutlinesFitInAFile() throws IOException {
    String polygons =
        "-99999.99,-99999.99 -99998.99,-99999.99 -99999.99,-99998.99; ".repeat(10_000);
    String body = "icons: {x: SEG0/COM0}~outlines:~  x: " + polygons;
    Run.cli(
            "panel check",
            Files.writeString(folder.resolve("big.yaml"), PanelWriter.write(read(2, body))))
        .ok();
    assertThatThrownBy(() -> read(2, body + "0,0 1,0 1,1"))
        .hasMessageContaining("at most 30000 points");
  }

  @Test
  void outlinesKeepTheirProportionsAndTheRestIsDrawnBelow() {
    PanelGeometry geometry =
        new PanelGeometry(
            read(
                2,
                "digits: {b+c: SEG0/COM0, e: SEG0/COM1}~outlines: {1b: '50,10 52,10 52,17', 1c: '50,17 52,17 52,24'}"));
    // The digit is 14 units tall, so the scale is 112 / 14 = 8. The margin is 24.
    assertThat(geometry.outlines().get("1c").text()).isEqualTo("24,80 40,80 40,136");
    assertThat(geometry.outlines().get("1e").bounds().top()).isGreaterThan(136);
  }

  @Test
  void everyCellIsDrawnOnceAndInsideThePicture() {
    for (Object source : List.of(THERMOMETER, KINDS, "dvd-front", "bl55077")) {
      Panel panel = Panels.load(source.toString());
      PanelGeometry geometry = new PanelGeometry(panel);
      assertThat(geometry.byCell().keySet()).isEqualTo(panel.cells());
      assertThat(geometry.outlines().values().stream().flatMap(Outline::points))
          .allMatch(
              point ->
                  point.x() > 0
                      && point.x() < geometry.width()
                      && point.y() > 0
                      && point.y() < geometry.height());
      assertThat(
              SvgPicture.draw(panel, Set.of()).lines().filter(line -> line.contains("data-name")))
          .hasSameSizeAs(panel.cells());
    }
  }

  @Test
  void theTerminalShowsHalvesAndParts() {
    Panel panel = Panels.load(KINDS.toString());
    Set<Cell> lit = new HashSet<>();
    Stream.of("1e", "2a1", "2d2", "2colon", "3g", "3colon.2", "power.2")
        .forEach(name -> lit.addAll(panel.cells(name)));
    assertThat(new TerminalPicture(false, false).draw(panel, lit))
        .containsSequence(
            "|          -                   |",
            "|  |           o               |",
            "|                 ---          |",
            "|  |                  o        |",
            "|            - .               |",
            "|  [power.2]                   |");
  }

  @ParameterizedTest
  @CsvSource({
    "1c, segment 1b+1c (SEG0/COM3) dead",
    "1bc, segment 1b+1c (SEG0/COM3) dead",
    "1b+1c, segment 1b+1c (SEG0/COM3) dead",
    "battery.2, segment battery.2 (SEG6/COM3) dead"
  })
  void anOperatorMayNameAnyOfTiedSegmentsOrOnePart(String answer, String cause) throws IOException {
    Path script = Files.writeString(folder.resolve("look.seg"), "pattern all\nask look");
    assertThat(
            Run.typing(
                    answer + "\n",
                    "run --json --bridge sim:dead=" + answer.replace("1b+", ""),
                    script,
                    "--panel",
                    THERMOMETER)
                .exits(1)
                .out())
        .contains(cause);
  }

  @Test
  void anIconLightsAllItsCellsAndAWalkLightsEachCellOnce() {
    Panel panel = Panels.load(THERMOMETER.toString());
    try (Session session = Session.of(Setup.of("sim", panel))) {
      session.icon("battery", true);
      assertThat(session.visible()).containsExactlyInAnyOrder(new Cell(2, 3), new Cell(6, 3));
    }
    assertThat(TestPattern.WALK.pictures(panel))
        .hasSize(27)
        .first()
        .extracting(TestPattern.Picture::label)
        .isEqualTo("1b+1c = SEG0/COM3");
  }

  @Property(seed = "13", tries = 400, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void aDamagedFileIsRefusedOrIsDrawnAndWrittenBack(@ForAll long seed, @ForAll boolean outlined)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(Files.readString(outlined ? THERMOMETER : KINDS));
    List<String> pieces =
        List.of(
            "", "+", "+c", "[", "]", ";", ",", "-", ".", "1", "0", "99999", "e9", " ", "\n", ": ",
            "dp");
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
    }
    Panel panel;
    try {
      panel = read(text.toString());
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("p.yaml");
      return;
    }
    Panel again = read(PanelWriter.write(panel));
    assertThat(again.elements()).isEqualTo(panel.elements());
    assertThat(SvgPicture.draw(again, again.cells()))
        .isEqualTo(SvgPicture.draw(panel, panel.cells()));
    assertThat(new TerminalPicture(true, true).draw(panel, panel.cells())).isNotEmpty();
  }

  @Test
  void aLeadingOneOfEAndFIsWrittenBackAsVersion2() {
    String text = "version: 2\nchip: ht1621\ndigits: [{e: SEG0/COM0, f: SEG0/COM1}]";
    assertThat(PanelWriter.write(PanelReader.read(text, "t", "t", null))).startsWith("version: 2");
  }
}
