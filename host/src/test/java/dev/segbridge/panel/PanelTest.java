package dev.segbridge.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.error.InputException;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelTest {
  private static final String DIGIT =
      "a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7";

  private static Panel read(String yaml) {
    return PanelReader.read(yaml, "clock.yaml", "clock", null);
  }

  private static String ram(Panel panel, String text, String... icons) {
    try (Session session = Session.of(Setup.of("sim", panel))) {
      session.show(text, Lettering.Align.LEFT, List.of(icons));
      assertThat(Lettering.read(panel, session.visible())).isEqualTo(text);
      return session.model().ram().dump();
    }
  }

  /** The expected RAM comes from each module's own driver, or from its published wiring. */
  @Test
  void builtInModulesMatchTheirDrivers() {
    assertThat(ram(Panels.load("weact-clock"), "20:24")).isEqualTo("5B BF 5B 66 00 00");
    assertThat(ram(Panels.load("pdc-6x1"), "123.500", "battery1", "battery2"))
        .startsWith("E B E B B D F 5 D 7 6 0 0");
    assertThat(ram(Panels.load("tx3-box"), "1 :7", "usb"))
        .isEqualTo("00 00 38 00 00 00 30 00 12 00 00 00 00 00");
    assertThat(ram(Panels.load("dvd-front"), "1 7:", "play"))
        .isEqualTo("80 00 C1 00 81 00 00 00 00 02 00 00 00 00");
  }

  /** FZH181 datasheet, section 9: a 0 on a common-anode digit. */
  @Test
  void commonAnodeIsOnlyWiring() {
    Panel panel =
        read(
            "version: 1\nchip: fzh181\ndigits: {at: SEG1..SEG2, "
                + DIGIT.replace("SEG", "GRID")
                + "}");
    assertThat(ram(panel, "0")).isEqualTo("01 00 01 00 01 00 01 00 01 00 01 00 00 00");
    assertThat(panel.settings().givenText()).containsEntry("grids", "7");
  }

  @Test
  void digitsMayBeInAnyOrder() {
    Panel panel =
        read("version: 1\nchip: tm1628\ndigits: {at: [GRID3..GRID4, GRID1..GRID2], " + DIGIT + "}");
    assertThat(ram(panel, "0123")).startsWith("5B 00 4F 00 3F 00 06");
  }

  @Test
  void fourteenSegmentDigitsFormEveryLetter() {
    StringJoiner cells = new StringJoiner(", ");
    List<String> names =
        List.of("a", "b", "c", "d", "e", "f", "g1", "g2", "h", "j", "k", "l", "m", "n");
    for (int i = 0; i < names.size(); i++) {
      cells.add(names.get(i) + ": S" + i / 4 + "/COM" + i % 4);
    }
    Panel panel = read("version: 1\nchip: bl55077\ndigits: {at: S0..S140 step 4, " + cells + "}");
    assertThat(panel.settings().givenText()).containsEntry("chips", "4");
    assertThat(ram(panel, "X0123456789ABCDEFGHIJKLMNOPQRSTUVWYZ")).startsWith("0 0 D 2");
  }

  @ParameterizedTest
  @CsvSource({
    "fzh114, SG1/GR6, layout, 7x6", "fzh114, SG8/GR1, layout, 8x5", "fzh181, SEG14/GRID2, grids, 4",
        "fzh181, SEG12/GRID6, grids, 6",
    "bl55077, S0/COM0, mux, static", "bl55077, S0/COM2, mux, 1:3", "bl55077, S80/COM3, chips, 3",
        "fm1906, SEG2/COM2, commons, 3"
  })
  void settingsFollowFromTheWiring(String chip, String cell, String key, String value) {
    assertThat(
            read("version: 1\nchip: " + chip + "\nicons: {x: " + cell + "}").settings().givenText())
        .containsEntry(key, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      icons:~  x: SEG11/GRID7              | clock.yaml:4: SEG11 is not a pin of the FZH181. In 7-grid mode it has SEG1 to SEG10.
      icons:~  x: SEG14/GRID1~  y: SEG1/GRID5 | clock.yaml:4: SEG14 is not a pin
      icons:~  x: SEG1/GRID1~  y: SEG1/GRID1  | clock.yaml:5: SEG1/GRID1 lights both x (clock.yaml:4) and y
      icons: {x: SEG1}                     | clock.yaml:3: "SEG1" is not a cell
      icons: {x: SEG1/GRID1, X: SEG2/GRID1} | given twice
      icons: {1a: SEG1/GRID1}              | cannot name an icon
      digits: {at: SEG1-4, a: GRID1}       | as SEG2, GRID1 or SEG1..SEG4
      icons: {x: SEG1 0/GRID1}             | is not a cell
      digits: {a:SEG1/GRID1}               | Put a space after the colon
      digits: [&d {a: SEG1/GRID1}, {<<: *d}] | cannot merge with <<
      digts: []                            | Did you mean digits?
      digits: [{q: SEG1/GRID1}]            | "q" is not a segment
      digits: [{g: SEG1/GRID1, g1: SEG2/GRID1}] | Name its middle bars
      digits: {at: GRID1..SEG4, a: SEG1}   | never reaches its end
      settings: {grids: 9}~icons: {x: SEG1/GRID1} | clock.yaml:3: grids cannot be "9"
      colons: {1: SEG1/GRID1}              | clock.yaml:3: the digit must be
      name: x                              | no digits and no icons
      icons: {x: [                         | not valid YAML
      """)
  void aMistakeIsNamedWithItsLine(String body, String message) {
    assertThatThrownBy(() -> read("version: 1\nchip: fzh181\n" + body.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDigitThatFormsNothingSaysSo() {
    Panel panel = read("version: 1\nchip: fzh181\ndigits: {f: SEG1/GRID1}");
    assertThatThrownBy(() -> Lettering.cells(panel, "1", Lettering.Align.LEFT))
        .hasMessageContaining("too few segments");
  }

  @Test
  void theVersionIsRequiredAndChecked() {
    assertThatThrownBy(() -> read("chip: fzh181")).hasMessageContaining("version: 1");
    assertThatThrownBy(() -> read("novelty: 1\nversion: 3"))
        .hasMessageContaining("Upgrade segbridge");
  }

  @Test
  void everyBuiltInPanelIsWrittenAndReadBackTheSame() {
    for (String name : Panels.builtInNames()) {
      Panel panel = Panels.load(name);
      assertThat(read(PanelWriter.write(panel)).elements()).as(name).isEqualTo(panel.elements());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      12345 | it needs 5 digits, and weact-clock has 4
      1W    | Digit 2 of weact-clock cannot form "W"
      中    | cannot form "中"
      12.3  | Digit 2 of weact-clock has no point after it. There is one after digit 1, 3, 4
      1:2   | Digit 1 of weact-clock has no colon
      """)
  void textThatCannotBeShownIsRefused(String text, String message) {
    assertThatThrownBy(
            () -> Lettering.cells(Panels.load("weact-clock"), text, Lettering.Align.LEFT))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "LEFT, 1..2, '1. .2'",
    "LEFT, .5, ' .5'",
    "RIGHT, -3.5, '    -3.5'",
    "CENTER, End, '  End'",
    "LEFT, ２５℃, 25°C"
  })
  void marksFoldAndTextAligns(Lettering.Align align, String text, String read) {
    Panel panel = Panels.load("fzh181");
    assertThat(Lettering.read(panel, Lettering.cells(panel, text, align))).isEqualTo(read);
  }

  @Test
  void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
    Panel panel = read("version: 1\nchip: fzh181\nicons: {'<b>&\"': SEG1/GRID1}");
    byte[] svg = SvgPicture.draw(panel, panel.cells()).getBytes(UTF_8);
    var document =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(document.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<b>&\"");
  }
}
