package dev.segbridge.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.Wirings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingTest {
  private static final Path GLASS = Run.ROOT.resolve("scripts/examples/glass.csv");

  @TempDir Path folder;

  @Property(seed = "7", tries = 150, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void aRegularSixDigitPanelTakesAtMost25Answers(@ForAll long seed) throws Exception {
    Panel panel = Wirings.regular(new Random(seed));
    assertThat(Wirings.map(panel)).as(PanelWriter.write(panel)).isLessThanOrEqualTo(25);
  }

  @Property(seed = "8", tries = 60, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void anyOtherWiringIsMappedExactly(@ForAll long seed, @ForAll boolean almost) throws Exception {
    assertThat(
            Wirings.map(
                almost
                    ? Wirings.almostRegular(new Random(seed))
                    : Wirings.scrambled(new Random(seed))))
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"weact-clock", "pdc-6x1", "dvd-front", "tx3-box"})
  void realModulesAreMappedExactly(String name) throws Exception {
    assertThat(Wirings.map(Panels.load(name))).isLessThan(70);
  }

  @Test
  void aWrongAnswerIsUndoneAndAnInterruptedMappingResumes() throws Exception {
    Panel truth = Panels.load("tx3-box");
    MappingPrompt.Handler user = Wirings.user(truth);
    List<String> typed = new ArrayList<>();
    Mapper.map(
        truth.chip(),
        Settings.DEFAULTS,
        "x",
        folder.resolve("rehearsal"),
        question -> user.answer(question).filter(typed::add));
    Path out = folder.resolve("front.yaml");
    Run.typing(
            String.join("\n", typed.subList(0, 9)) + "\n9z\noops\nundo\n",
            "panel map --panel tx3-box --out",
            out)
        .refuses("not finished", "front.yaml.mapping");
    assertThat(out).doesNotExist();
    assertThat(
            Run.typing(
                    String.join("\n", typed.subList(9, typed.size())),
                    "panel map --panel tx3-box --out",
                    out)
                .ok()
                .err())
        .contains("Resuming", "10. ")
        .doesNotContain("\n9. ");
    assertThat(Panels.load(out.toString()).elements()).isEqualTo(truth.elements());
    assertThat(folder.resolve("front.yaml.mapping")).doesNotExist();
    Run.cli("panel map --out", out).refuses("--force");
  }

  private Panel imported(Path table, String options) {
    return PanelReader.read(
        Run.cli("panel import --chip bl55077 " + options, table).ok().out(), "", "", null);
  }

  @Test
  void aGlassTableBecomesAPanel() {
    Panel panel = imported(GLASS, "");
    assertThat(panel.elements())
        .hasSize(32)
        .containsEntry("1f", new Cell(0, 0))
        .containsEntry("1dp", new Cell(1, 3))
        .containsEntry("2colon", new Cell(3, 3))
        .containsEntry("BATT", new Cell(7, 3));
    assertThat(Run.cli("panel import --chip fm1906", GLASS).ok().err())
        .contains("glass pin 5 goes to SEG2", "glass pin 12 goes to SEG16", "COL follows digit 2");
  }

  @Test
  void connectSaysWhereEachGlassPinGoes() {
    Panel panel = imported(GLASS, "--connect 5-12=S27..S20,1..4=COM3..COM0 --colons 3");
    assertThat(panel.elements())
        .containsEntry("1f", new Cell(27, 3))
        .containsEntry("BATT", new Cell(20, 0))
        .containsEntry("3colon", new Cell(24, 0));
    Run.cli("panel import --chip bl55077 --connect 5..8=S0", GLASS)
        .refuses("glass.csv:6:", "where glass pin 12 goes");
    Run.cli("panel import --chip fm1906 --connect 5..12=SEG2..SEG9", GLASS)
        .refuses("glass.csv:6: SEG9 is not a pin of the FM1906");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"true|;|GBK", "false|;|UTF-16", "true|,|UTF-8", "false|TAB|GBK"})
  void orientationDelimiterAndEncodingDoNotMatter(boolean turned, String delimiter, String charset)
      throws IOException {
    List<List<String>> rows =
        Files.readAllLines(GLASS).stream()
            .skip(1)
            .map(
                line ->
                    List.of(
                        line.replace("BATT", "电池")
                            .replace("1DP", " 1dp ")
                            .replace(",,", ",-,")
                            .split(",", -1)))
            .toList();
    List<List<String>> laid =
        turned
            ? IntStream.range(0, 13)
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList()
            : rows;
    String mark = delimiter.replace("TAB", "\t");
    String text =
        "液晶逻辑表 1/4 duty"
            + mark
            + "\r\n\r\n"
            + laid.stream()
                .map(row -> mark + String.join(mark, row) + "\r\n")
                .collect(Collectors.joining());
    Map<String, Cell> expected = new HashMap<>(imported(GLASS, "").elements());
    expected.put("电池", expected.remove("BATT"));
    assertThat(
            imported(
                    Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset))),
                    "")
                .elements())
        .isEqualTo(expected);
  }

  @Test
  void aTableWrappedIntoTwoBlocksIsOne() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "PIN,1,2\nCOM1,A1,B1\nCOM2,F1,G1\nPIN,3,4\nCOM1,C1,D1\nCOM2,E1,DP1\n");
    assertThat(imported(table, "").elements()).hasSize(8).containsEntry("1dp", new Cell(3, 1));
    Run.cli("panel import --chip bl55077", Files.writeString(table, "a,b\n1,2\n"))
        .refuses("no pin table");
  }

  @Test
  void aMistypedLabelIsNoted() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), Files.readString(GLASS).replace("1A", "lA"));
    assertThat(Run.cli("panel import --chip bl55077", table).ok().err())
        .contains("Digit 1 has no a.")
        .doesNotContain("Digit 2");
  }

  @Test
  void anIconMayBeCalledOk() throws Exception {
    Panel truth =
        PanelReader.read(
            "version: 1\nchip: fzh114\nicons: {OK: SG1/GR1, NG: SG2/GR1}\n", "", "", null);
    assertThat(Wirings.map(truth)).isPositive();
  }
}
