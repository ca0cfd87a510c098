package dev.segbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.Level;
import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeDevice;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.UsbRig;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {

  private static FakeFtdi ft232h(String faults) {
    return FakeFtdi.ft232h(
        DriverRig.board(new FtdiKind().wire(Chips.named("bl55077"), "", Supply.UNKNOWN), faults),
        512);
  }

  @Test
  void itPrintsTheWiringAndProbes() {
    assertThat(Run.cli("doctor --chip fm1906").ok().out())
        .containsPattern("DATA +D4 +pull up")
        .containsPattern("RD +D5 +no pull-up")
        .containsPattern("CS +D2 +pull up")
        .contains("(simulated)", "every RAM bit");
    assertThat(Run.cli("doctor --chip fzh181 --bridge sim:absent").exits(1).out())
        .contains("floating");
    assertThat(Run.cli("doctor --chip fzh114 --json").ok().json().text("probe"))
        .contains("cannot answer");
  }

  /** The labels are from the black board's schematic. */
  @Test
  void theTableHasTheLabelsOfTheBoard() {
    assertThat(Run.cli("doctor --bridge ch341:none --chip fm1906").exits(3).out())
        .containsPattern("CS +D0 .* marked CS")
        .containsPattern("WR +D3 .* marked CLK")
        .containsPattern("DATA +D5 .* marked MOSI")
        .containsPattern("RD +D1 .* no header pin");
    assertThat(
            Run.cli("doctor --bridge ch341:none --chip fzh181 --json")
                .json()
                .each("wiring", "label"))
        .containsExactly("CS", "CLK", "MOSI", "GND", "5V");
  }

  @Test
  void theReadmeShowsWhatTheCommandDraws(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("wiring.svg");
    Run.cli("doctor --bridge serial --chip tm1628 --svg", file).ok();
    assertThat(file).hasSameTextualContentAs(Run.ROOT.resolve("docs/images/wiring.svg"), UTF_8);
  }

  @Test
  void theDrawingNeedsNoBridgeButItNeedsAChipThatCanWork(@TempDir Path folder) {
    Path file = folder.resolve("wiring.svg");
    Run.cli("doctor --svg", file).refuses("--chip");
    Run.cli("doctor --bridge ch341 --chip fzh114 --svg", file).refuses("UART mode");
    Run.cli("doctor --chip fzh114 --svg", file, "--report", file).refuses("another name");
    assertThat(file).doesNotExist();
    Run.cli(
            "doctor --chip fzh181 --pins STB=D7 --svg",
            file,
            "--bridge",
            "serial:" + folder.resolve("absent"))
        .exits(3);
    assertThat(file).content(UTF_8).contains(">D7<").doesNotContain(">D2<");
  }

  @Test
  void theReportHasEverySectionAlsoWhenTheProbeFails(@TempDir Path folder) {
    Path file = folder.resolve("report.txt");
    Run.cli("doctor --chip bl55077 --bridge sim:absent --report", file).exits(1);
    assertThat(file)
        .content(UTF_8)
        .contains("java.version: " + System.getProperty("java.version"), "[Devices]", "SCL: D2")
        .contains("No chip answers at address 0x38", "PASS: an empty program", "left out:")
        .containsPattern("bytes_sent: [1-9]");
  }

  @Test
  void theReportNamesNoUserOrFolder(@TempDir Path folder) throws IOException {
    Path own = Files.createDirectories(folder.resolve("Wang Fang/new product"));
    Path panel = Files.writeString(own.resolve("wfang-clock.yaml"), "chip: wfang\n");
    Path file = folder.resolve("report.txt");
    Map<List<String>, String> causes =
        Map.of(
            List.of("--chip", "fzh181", "--bridge", "serial:" + own.resolve("tty-wfang")),
                "failed: ",
            List.of("--bridge", "uart:" + own.resolve("bench-7")), "failed: ",
            List.of("--panel", panel.toString()), "<name>-clock.yaml:1",
            List.of("--panel", own.resolve("absent.yaml").toString()), "Stopped early");
    causes.forEach(
        (options, cause) -> {
          Run run =
              Run.with(
                  InputStream.nullInputStream(),
                  Map.of("USERNAME", "WFang", "COMPUTERNAME", "BENCH-7"),
                  Run.words(
                      "doctor --report",
                      Stream.concat(Stream.of(file), options.stream()).toArray()));
          assertThat(run.exit()).isIn(2, 3);
          assertThat(file)
              .content(UTF_8)
              .contains(cause)
              .doesNotContainIgnoringCase("fang", "wang", "product", "bench-7", folder.toString());
        });
  }

  @Tag("rig")
  @Test
  void theSelftestOfAReportMovesNoPinOfTheFirmware(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.txt");
    List<Level> driven = new CopyOnWriteArrayList<>();
    AvrBoard.Load recorder =
        (nanos, pin, level) -> {
          driven.add(level);
          return 0xFF;
        };
    try (AvrBoard board = new AvrBoard(AvrBoard.IMAGE, 0, recorder)) {
      Run.cli("doctor --bridge serial:" + board.path + " --report", file).ok();
    }
    assertThat(file)
        .content(UTF_8)
        .contains("segbridge-atmega328p", "PASS: unknown messages")
        .doesNotContain("FAIL", "unknown operations");
    assertThat(driven).doesNotContain(Level.LOW, Level.HIGH);
  }

  @Tag("rig")
  @Test
  void portsGivesABridgeValueForEachAdapter() {
    FakeDevice[] devices = {
      ft232h(""),
      new FakeDevice(0x1A865512, 0x0304, 32, 0x82, 0x02),
      new FakeDevice(0x04036010, 0x0700, 512, 0x81, 0x02),
      new FakeDevice(0x046DC077, 1, 64, 0x81, 0x02)
    };
    assertThat(UsbRig.cli("ports --json", devices).ok().json().each("ports", "bridge"))
        .filteredOn(bridge -> !bridge.startsWith("serial:"))
        .containsExactly("ft232h:FT900", "ch341:1-2", "ft232h:1-3", "ft232h:1-3/B", "sim");
  }

  /** Reported of a PCF8576: every byte acknowledged, and nothing on the glass. */
  @Tag("rig")
  @Test
  void aChipThatAnswersIsCalledFineAndTheRestIsListed() {
    assertThat(UsbRig.cli("doctor --bridge ft232h --chip bl55077 --vdd 5", ft232h("")).ok().out())
        .containsPattern("SCL +AD4 +pull up")
        .contains("open drain", "The bus is fine", "VLCD");
    assertThat(UsbRig.cli("doctor --bridge ft232h --chip bl55077", ft232h("absent")).exits(1).out())
        .contains("No chip answers at address 0x38");
  }

  @Tag("rig")
  @Test
  void eachWrongDeviceIsNamedWithItsRemedy() {
    FakeDevice[] devices = {
      new FakeDevice(0x1A865523, 0x0304, 32, 0x82, 0x02),
          new FakeDevice(0x1A8655DB, 0x0441, 512, 0x86, 0x06),
      new FakeDevice(0x1A867523, 0x0264, 32, 0x82, 0x02),
          new FakeDevice(0x04036010, 0x0500, 64, 0x81, 0x02)
    };
    assertThat(UsbRig.cli("doctor --bridge ch341", devices).exits(3).out())
        .contains(
            "move its jumper to pins 1-2", "CH347 is not supported", "brltty", "FT2232C or D");
  }

  @Tag("rig")
  @Test
  void aBusyOrAbsentAdapterIsAnError() {
    FakeFtdi busy = ft232h("");
    busy.claimedElsewhere = true;
    assertThat(UsbRig.cli("doctor --bridge ft232h", busy).exits(3).out()).contains("It is busy");
    assertThat(UsbRig.cli("clear --chip bl55077 --bridge ft232h").exits(3).err())
        .contains("no such adapter");
  }

  @Test
  void withoutTheNativeLibraryAllButUsbWorks() {
    Function<String, Run> elsewhere =
        line -> Run.process(Run.java(Main.class, Run.words(line), "-Dos.arch=unheard"));
    assertThat(elsewhere.apply("doctor --bridge ft232h").exits(3).out())
        .contains("USB native library could not be loaded");
    assertThat(elsewhere.apply("show 1").ok().out()).contains("\"1\"");
  }

  @Tag("rig")
  @Test
  void nativeLibrariesThatCannotBeUnpackedGiveNoStackTrace() {
    Run run =
        Run.process(
            Run.java(
                Main.class,
                List.of("ports"),
                "-Djava.io.tmpdir=/dev/null/none",
                "-Duser.home=/dev/null/none"));
    assertThat(run.ok().err())
        .contains("The serial library could not be loaded")
        .doesNotContain("\tat ", "Internal error");
  }
}
