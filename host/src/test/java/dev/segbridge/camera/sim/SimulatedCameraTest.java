package dev.segbridge.camera.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.GlassView;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedCameraTest {
  /** Nothing varies, so that a test can measure one effect at a time. */
  private static final String STILL =
      "size=320x240,shift=0,rotation=0,scale=0,perspective=0,shake=0,noise=0,flicker=0,dust=0,glare=0,segments=0,units=0,quality=100,";

  private static final String LED = "tx3-box";
  private static final String LCD = "pdc-6x1";
  private static final int RED = 2;

  private Session session;
  private SimulatedCamera camera;

  private void open(String panel, String bridge, String conditions) {
    session = Session.of(Setup.of(bridge, Panels.load(panel)));
    camera = new SimulatedCamera(session, conditions);
  }

  private void light(String segment) {
    session.paint(Set.copyOf(session.panel().cells(segment)));
  }

  private CameraFrame next() throws InterruptedException {
    return camera.frameAfter(camera.nanoTime());
  }

  private CameraFrame settled() throws InterruptedException {
    return camera.frameAfter(camera.nanoTime() + 3_000_000_000L);
  }

  /** How many pixels are at least this bright in red. */
  private static long pixelsFrom(int level, CameraFrame frame) {
    byte[] bgr = frame.image().bgr();
    return IntStream.range(0, bgr.length / 3)
        .filter(i -> (bgr[3 * i + RED] & 255) >= level)
        .count();
  }

  /** The linear light that these faults leave of segment 2a. */
  private static Patch segment(String bridge) {
    Panel panel = Panels.load(LED);
    Glass glass = new Glass(panel);
    Faults faults = Setup.of(bridge, panel).faults().orElse(Faults.NONE);
    int index =
        glass.elements().stream()
            .map(Glass.Element::cell)
            .toList()
            .indexOf(panel.cells("2a").get(0));
    return new Scene(glass, Conditions.parse(STILL + "uneven=0"), faults, 0).elements.get(index);
  }

  private static DoubleSummaryStatistics values(Patch patch) {
    return IntStream.range(0, patch.values.length)
        .mapToDouble(i -> patch.values[i])
        .summaryStatistics();
  }

  @Test
  void dimGivesTheBrightnessLeftAndPartialTheAreaMissing() {
    DoubleSummaryStatistics whole = values(segment("sim"));
    DoubleSummaryStatistics dim = values(segment("sim:dim=2a:0.6"));
    DoubleSummaryStatistics partial = values(segment("sim:partial=2a:0.3"));
    assertThat(dim.getMax() / whole.getMax()).isBetween(0.599, 0.601);
    assertThat(partial.getSum() / whole.getSum()).isBetween(0.695, 0.705);
    assertThat(partial.getMax() / whole.getMax()).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.2, 7})
  void aBlurKeepsTheLightAndHasItsSigma(double sigma) {
    Patch point = new Patch(0, 0, 1, 1);
    point.values[0] = 1;
    Patch blurred = point.blurred(sigma);
    double variance = 0;
    for (int i = 0; i < blurred.values.length; i++) {
      variance += blurred.values[i] * Math.pow(blurred.left + i % blurred.width, 2);
    }
    assertThat(values(blurred).getSum()).isBetween(0.999, 1.001);
    assertThat(Math.sqrt(variance) / sigma).isBetween(0.99, 1.01);
  }

  @Test
  void aChangeShowsAfterThreeFramesAtThirtyASecond() throws Exception {
    open(LED, "sim", STILL);
    byte[] blank = next().jpeg();
    light("2g");
    for (int late = 0; late < 3; late++) {
      assertThat(next().jpeg()).isEqualTo(blank);
    }
    CameraFrame changed = next();
    assertThat(changed.jpeg()).isNotEqualTo(blank);
    assertThat(changed.arrivalNanos()).isEqualTo(5 * 33_333_333L);
  }

  @Test
  void anLcdHasTwoThirdsOfTheWayBehindItAfterOneTimeConstant() {
    Panel panel = Panels.load(LCD);
    Glass glass = new Glass(panel);
    GlassState blank =
        new GlassState(0, new GlassView(0, Set.of(), Optional.empty()), null, glass, 0.06);
    GlassState lit =
        new GlassState(1, new GlassView(0, panel.cells(), Optional.empty()), null, glass, 0.06);
    lit.follow(blank);
    assertThat(lit.level(0, lit.remaining(1.06))).isBetween(0.631, 0.633);
  }

  @Test
  void aSlowLcdIsStillPaleWhenAUsualOneIsDark() throws Exception {
    Map<String, Long> bright = new HashMap<>();
    for (String condition : List.of("", "slow")) {
      open(LCD, "sim", STILL + condition);
      session.paint(session.panel().cells());
      bright.put(condition, pixelsFrom(110, camera.frameAfter(400_000_000)));
    }
    assertThat(bright.get("slow")).isGreaterThan(bright.get("") + 1000);
  }

  @Test
  void aLowerBrightnessCuresClippingUnlessTheConditionForbidsIt() throws Exception {
    for (String condition : List.of("", "clipping")) {
      open(LED, "sim", STILL + condition);
      session.paint(session.panel().cells());
      session.set(session.panel().chip().parseSettings(List.of("brightness=7")));
      assertThat(pixelsFrom(250, settled())).isGreaterThan(2000);
      session.set(session.lightLevels().get(0));
      assertThat(pixelsFrom(250, settled()))
          .matches(clipped -> condition.isEmpty() ? clipped == 0 : clipped > 2000);
    }
  }

  @Test
  void lightLevelsEndAtTheSafeDutyAndAnLcdHasNone() {
    open(LED, "sim", "");
    List<Double> duties = new ArrayList<>();
    session.paint(session.panel().cells());
    for (Settings level : session.lightLevels()) {
      session.set(level);
      duties.add(16 * session.model().ledDrive().orElseThrow().duty());
    }
    assertThat(duties).containsExactly(1.0, 2.0, 4.0);
    open(LCD, "sim", "");
    assertThat(session.lightLevels()).isEmpty();
  }

  @Test
  void aShortExposureMissesPartsOfTheScan() throws Exception {
    open(LED, "sim", STILL);
    session.paint(session.panel().cells());
    long whole = pixelsFrom(140, settled());
    open(LED, "sim", STILL + "bands");
    session.paint(session.panel().cells());
    assertThat((double) pixelsFrom(140, settled()) / whole).isBetween(0.3, 0.7);
  }

  @Test
  void theExposureFollowsTheLightWithALag() throws Exception {
    open(LED, "sim", STILL + "colour=white,delay=0");
    int blank = next().image().bgr()[RED] & 255;
    session.paint(session.panel().cells());
    assertThat(next().image().bgr()[RED] & 255).isEqualTo(blank);
    int following = next().image().bgr()[RED] & 255;
    assertThat(following).isLessThan(blank);
    assertThat(settled().image().bgr()[RED] & 255).isLessThan(following - 10);
  }

  @Test
  void aStuckSegmentShowsOnABlankPanel() throws Exception {
    open(LED, "sim:stuck=2a", STILL);
    session.clear();
    byte[] stuck = settled().jpeg();
    open(LED, "sim", STILL);
    light("2a");
    session.set(session.panel().chip().parseSettings(List.of("brightness=7")));
    assertThat(settled().jpeg()).isEqualTo(stuck);
  }

  @Test
  void aFrozenStreamKeepsSendingOnePicture() throws Exception {
    open(LED, "sim", "size=320x240,frozen=2");
    assertThat(next().jpeg()).isNotEqualTo(next().jpeg());
    byte[] last = next().jpeg();
    light("2a");
    assertThat(settled().jpeg()).isEqualTo(last);
  }

  @Test
  void lateFramesRepeatAndSkipPictures() throws Exception {
    open(LED, "sim", "size=160x120,late");
    Set<ByteBuffer> different = new HashSet<>();
    for (int frame = 0; frame < 100; frame++) {
      different.add(ByteBuffer.wrap(next().jpeg()));
    }
    assertThat(different.size()).isBetween(10, 90);
  }

  @Test
  void eachUnitHasItsOwnPoseAndTheFirstFramesStillShowTheOneBefore() throws Exception {
    open(LCD, "sim", STILL + "shift=3");
    byte[] first = settled().jpeg();
    session.restart();
    assertThat(next().jpeg()).isEqualTo(first);
    assertThat(settled().jpeg()).isNotEqualTo(first);
  }

  @Test
  void theLiveViewChangesNeitherTheClockNorTheFrames() throws Exception {
    open(LED, "sim", "size=320x240,seed=4");
    light("2a");
    byte[] undisturbed = settled().jpeg();
    open(LED, "sim", "size=320x240,seed=4");
    long blank = pixelsFrom(170, camera.latest().orElseThrow());
    light("2a");
    assertThat(pixelsFrom(170, camera.latest().orElseThrow())).isGreaterThan(blank + 100);
    assertThat(camera.nanoTime()).isZero();
    assertThat(settled().jpeg()).isEqualTo(undisturbed);
  }

  @Test
  void itSeesTheTrueGlassWhileTheSessionTriesAnotherPanel() throws Exception {
    Panel panel = Panels.load(LED);
    open(LED, "sim", STILL);
    light("2a");
    byte[] expected = settled().jpeg();
    session = Session.of(Setup.of("sim", Panel.reference(panel.chip(), panel.settings())));
    camera = new SimulatedCamera(session, STILL, panel);
    session.paint(Set.copyOf(panel.cells("2a")));
    assertThat(settled().jpeg()).isEqualTo(expected);
  }

  @Test
  void thePictureIsWhatAnotherReaderFindsInTheJpeg() throws Exception {
    open(LED, "sim", "size=1280x720");
    light("2a");
    CameraFrame frame = settled();
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(frame.jpeg()));
    assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(1280, 720);
    assertThat(
            Arrays.mismatch(
                ((DataBufferByte) read.getRaster().getDataBuffer()).getData(), frame.image().bgr()))
        .isEqualTo(-1);
  }

  @Test
  void everyConditionRendersAtItsLimits() throws Exception {
    for (String panel : List.of(LED, LCD)) {
      for (String limits :
          List.of(
              "span=200,scale=50,perspective=30,rotation=180,shift=50,blur=30,shake=10,noise=40",
              "span=5,blur=0,offset=-200,fps=1,exposure=0.1,quality=1,light=1000,uneven=95",
              "fps=120,exposure=100,delay=150,late=150,response=1,light=0.01,segments=50")) {
        open(panel, "sim:partial=2a:1,dim=2b:0", "size=160x120," + limits);
        session.paint(session.panel().cells());
        assertThat(camera.frameAfter(3_600_000_000_000L).image().width()).isEqualTo(160);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sim            | glair        | Did you mean
          sim            | blur=NaN     | Give a number from 0 to 30 (pixels), as in blur=1.2.
          sim            | noise        | noise needs a value.
          sim            | bands=3      | bands takes no value. It stands for exposure=2.
          sim            | size=99999x5 | from 160 to 1920
          sim            | colour=pink  | not an LED colour
          sim:dim=2a     |              | the brightness that is left, as in dim=2a:0.5.
          sim:partial=2a:30 |           | from 0 to 1 for the share of its area that is missing
          """)
  void badInputNamesTheRemedy(String bridge, String conditions, String message) {
    assertThatThrownBy(() -> open(LED, bridge, conditions == null ? "" : conditions))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
