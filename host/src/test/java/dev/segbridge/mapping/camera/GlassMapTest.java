package dev.segbridge.mapping.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.segbridge.camera.CellMap;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.PanelGeometry;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GlassMapTest {
  private static final Orientation.Asker NOBODY = cell -> Optional.empty();

  private static GlassMap read(Panel glass, CellMap map, Orientation.Asker asker)
      throws InterruptedException {
    return GlassMap.read(map, glass.chip(), glass.settings(), "mapped", asker);
  }

  private static Orientation.Asker personAt(Panel glass) {
    return cell -> Optional.of(PersonAtPanel.isUpper(glass, Set.of(cell)));
  }

  /** The map of a unit on which the named segments are dead. */
  private static CellMap without(Panel glass, String dead) {
    Map<Cell, List<Outline>> shapes = new PanelGeometry(glass).byCell();
    Names.split(dead, " ").forEach(name -> glass.cells(name).forEach(shapes::remove));
    return DrawnMap.of(shapes, 1, 0, false);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("glasses", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void namesEveryCellOfARandomGlassWhicheverWayUpItIs(int seed) throws Exception {
    Panel glass = RandomGlass.of(seed);
    CellMap map = DrawnMap.of(glass, seed, 90 * (seed % 4));
    Panel mapped = read(glass, map, personAt(glass)).panel();
    assertThat(RandomGlass.wiring(mapped))
        .containsExactlyInAnyOrderEntriesOf(RandomGlass.wiring(glass));
    assertThat(mapped.cellsWithoutOutline()).isEmpty();
    assertThat(WiringCheck.warning(map, glass)).isEmpty();
  }

  static List<String> builtIn() {
    return List.of(
        "weact-clock",
        "pdc-6x1",
        "dvd-front",
        "tx3-box",
        "fzh181",
        "fzh114",
        "fzh1691",
        "bl55077",
        "fm1906",
        Run.ROOT.resolve("scripts/examples/outlines.yaml").toString());
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void namesTheSegmentsOfABuiltInPanel(String name) throws Exception {
    Panel glass = Panels.load(name);
    Map<String, Object> mapped =
        RandomGlass.wiring(read(glass, DrawnMap.of(glass, 2, 0), NOBODY).panel());
    Map<String, Object> expected = RandomGlass.wiring(glass);
    // A long row is drawn as several.
    mapped.remove("rows");
    expected.remove("rows");
    assertThat(mapped).containsExactlyInAnyOrderEntriesOf(expected);
  }

  @Test
  void thePointsShowThatTheCameraIsUpsideDown() throws Exception {
    Panel glass = Panels.load("pdc-6x1");
    GlassMap map = read(glass, DrawnMap.of(glass, 1, 180), cell -> fail("It asked."));
    assertThat(RandomGlass.wiring(map.panel())).isEqualTo(RandomGlass.wiring(glass));
    assertThat(map.mounting()).isEqualTo("upside down");
    assertThat(map.warnings()).isEmpty();
  }

  @Test
  void withNoPointsAndNobodyToAskItSaysWhatItAssumes() throws Exception {
    Panel glass = Panels.load("tx3-box");
    assertThat(read(glass, DrawnMap.of(glass, 1, 0), NOBODY).warnings())
        .singleElement()
        .asString()
        .startsWith("The camera is taken to be upright");
    assertThatThrownBy(() -> read(glass, DrawnMap.of(glass, 1, 90), NOBODY))
        .hasMessageStartingWith("The camera is on its side");
  }

  @ParameterizedTest
  @CsvSource({
    "2a, Digit 2 has no bar a ",
    "1f, Digit 1 has no bar f ",
    "6g 6c, 'Digit 6 has no bars c, g '",
    "3a 3b 3c, 'Digit 3 has no bars a, b, c '",
    "1d 1e 1f 1g, 'Digit 1 has no bars d, e, f, g '",
    "1a 2a 3a 4a 5a 6a, Digit 1 has no bar a "
  })
  void refusesADigitWithDeadBars(String dead, String message) {
    Panel glass = Panels.load("pdc-6x1");
    assertThatThrownBy(() -> read(glass, without(glass, dead), NOBODY))
        .isInstanceOf(CameraException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "2a 2b 2c 2d 2e 2f 2g, There is room for another digit between digits 1 and 2.",
    "2a 2d 2e 2f 2g, Digit 2 has only the two bars of a 1",
    "1b 1c 1d 1e 1g, 'icon1, icon2 look like bars of a digit.'"
  })
  void warnsOfWhatMayBeADeadDigit(String dead, String warning) throws Exception {
    Panel glass = Panels.load("pdc-6x1");
    assertThat(read(glass, without(glass, dead), NOBODY).warnings())
        .anyMatch(text -> text.startsWith(warning));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDeadBarOfARandomGlassNeverGoesUnmentioned(int seed) throws Exception {
    Panel glass = RandomGlass.of(seed);
    List<String> bars =
        glass.elements().keySet().stream().filter(name -> name.matches("[2-9][a-n][12]?")).toList();
    CellMap map = without(glass, bars.get(seed % bars.size()));
    String said;
    try {
      said = String.join(" ", read(glass, map, personAt(glass)).warnings());
    } catch (CameraException refusal) {
      said = refusal.getMessage();
    }
    assertThat(said).containsAnyOf("has no bar", "dead");
  }

  @Test
  void theFirstDigitOfAClockMayBeOneBentShapeAndTwoBars() throws Exception {
    Panel glass =
        PanelReader.read(
            """
            version: 2
            chip: tm1628
            digits:
              - {a+d+e+g: SEG1/GRID1, b: SEG2/GRID1, c: SEG3/GRID1}
              - {at: GRID2..GRID4, a: SEG1, b: SEG2, c: SEG3, d: SEG4, e: SEG5, f: SEG6, g: SEG7, dp: SEG8}
            """,
            "clock",
            "clock",
            null);
    Map<Cell, List<Outline>> shapes = new PanelGeometry(glass).byCell();
    // A thin bar through the ends of g, e and d joins them.
    Outline.Bounds e = shapes.get(new Cell(1, 1)).get(2).bounds();
    double x = e.left() + e.width() - 3;
    double top = e.top() - 4;
    double bottom = e.top() + e.height() + 4;
    shapes
        .get(new Cell(1, 1))
        .add(Outline.polygon(x + 1, top, x + 4, top, x + 1, bottom, x - 2, bottom));
    GlassMap map = read(glass, DrawnMap.of(shapes, 1, 0, false), NOBODY);
    assertThat(RandomGlass.wiring(map.panel())).isEqualTo(RandomGlass.wiring(glass));
    assertThat(map.warnings()).singleElement().asString().startsWith("Digit 1 has no bar f");
  }

  @Test
  void learningWarnsOfAPanelFileWithSwappedBars() {
    Panel glass = Panels.load("fzh181");
    CellMap map = DrawnMap.of(glass, 1, 180);
    String swapped =
        PanelWriter.write(glass)
            .replace("a: SEG1/GRID2, b: SEG2/GRID2", "a: SEG2/GRID2, b: SEG1/GRID2");
    assertThat(WiringCheck.warning(map, glass)).isEmpty();
    assertThat(
            WiringCheck.warning(map, PanelReader.read(swapped, "file", "file", null)).orElseThrow())
        .contains("the glass: 2a lights bar b, 2b lights bar a.");
  }

  @Test
  void refusesAMirroredPicture() {
    Panel glass = Panels.load("fzh181");
    CellMap map = DrawnMap.of(new PanelGeometry(glass).byCell(), 1, 0, true);
    assertThatThrownBy(() -> read(glass, map, NOBODY)).hasMessageContaining("mirrored");
  }

  @Test
  void outlinesAreLevelAndHaveFewCorners() throws Exception {
    Panel glass = Panels.load("weact-clock");
    Map<String, Outline> outlines =
        read(glass, DrawnMap.of(glass, 3, 195), NOBODY).panel().outlines();
    assertThat(outlines.get("4a").bounds().top())
        .isCloseTo(outlines.get("1a").bounds().top(), within(5.0));
    assertThat(outlines.get("1a").bounds().left()).isLessThan(outlines.get("4a").bounds().left());
    assertThat(outlines.get("1a").points()).hasSizeLessThan(16);
    assertThat(outlines.get("2colon").polygons()).hasSize(2);
  }
}
