package dev.segbridge.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.Display;
import dev.segbridge.panel.file.Panels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaillessFiguresTest {
  @ParameterizedTest
  @CsvSource({
    "5q, 59",
    "b, 6",
    "qq.q, 99.9",
    "-b.5, -6.5",
    "1b°C, 16°C",
    "5qF, 59F",
    "CH1q, CH19",
    "bEEF, bEEF",
    "U5b, U5b",
    "b0IL, b0IL",
    "bAt b0, bAt 60",
    "Eq, Eq"
  })
  void theFigureWinsOnlyInANumber(String letters, String captured) {
    Panel panel = Panels.load("fzh181");
    assertThat(Lettering.read(panel, Lettering.cells(panel, letters, Lettering.Align.LEFT)))
        .isEqualTo(captured);
    try (Display display = Display.open("sim", "fzh181")) {
      display.show(letters);
      assertThat(display.text()).isEqualTo(letters);
    }
  }
}
