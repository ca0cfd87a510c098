package dev.segbridge.release;

import static dev.segbridge.release.Wine.CodePage.CHINESE_936;
import static dev.segbridge.release.Wine.CodePage.WESTERN_1252;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.Level;
import dev.segbridge.release.Wine.CodePage;
import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.Bootloader;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the unpacked release zip under Wine, with a Windows JRE and nothing else installed. */
class WindowsIT {
  private static final String TOOLS = "C:\\R&D tools! (x86)";
  private static final String SEGBRIDGE = "\"" + TOOLS + "\\segbridge\\bin\\segbridge.cmd\" ";

  @TempDir static Path folder;
  private static Wine wine;
  private static Path home;

  @BeforeAll
  static void install() throws IOException {
    wine = new Wine(folder);
    home = unpack(TOOLS.substring(3));
    Files.writeString(wine.work.resolve("ram.seg"), "panel fm1906\r\nexpect ram\r\n");
  }

  @AfterAll
  static void stop() {
    wine.close();
  }

  private static Path unpack(String into) throws IOException {
    Path unpacked = Release.unpack(".zip", wine.drive.resolve(into));
    return Files.move(unpacked, unpacked.resolveSibling("segbridge"));
  }

  private static Run segbridge(CodePage page, String arguments) throws IOException {
    return wine.cmd(page, SEGBRIDGE + arguments);
  }

  /** Reads a database with the command line of this system, which no code page affects. */
  private static String records(String database) {
    return Run.cli("report --db", wine.work.resolve(database)).ok().out();
  }

  private static SimulatedBoard fm1906() {
    return DriverRig.board(new SerialKind().wire(Chips.named("fm1906"), "", Supply.HIGH_5V), "");
  }

  private static AvrBoard.Load nothingConnected() {
    AtomicInteger levels = new AtomicInteger(0xFF);
    return (nanos, pin, level) ->
        levels.updateAndGet(old -> level == Level.LOW ? old & ~(1 << pin) : old | 1 << pin);
  }

  @ParameterizedTest
  @EnumSource
  void aNewNanoIsFlashedAndShowsText(CodePage page) throws IOException {
    Path idle = Files.writeString(folder.resolve("idle.hex"), ":02000000FFCF30\n:00000001FF\n");
    SimulatedBoard board = fm1906();
    try (AvrBoard avr = new AvrBoard(Bootloader.OPTIBOOT, idle, AvrBoard.load(board))) {
      String port = wine.plugIn(avr.path);
      String flash =
          page == CHINESE_936
              ? SEGBRIDGE + "flash "
              : SEGBRIDGE.replace("segbridge.cmd", "flash.cmd");
      wine.cmd(page, flash + port).ok();
      assertThat(avr.flash()).isEqualTo(Bootloader.OPTIBOOT.flashWith(AvrBoard.IMAGE));
      segbridge(page, "show 1234 --chip fm1906 --bridge serial:" + port).ok();
      assertThat(board.visible()).hasSize(16);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFirmwareIsDrivenThroughAComPort(CodePage page) throws IOException {
    SimulatedBoard board = fm1906();
    try (AvrBoard avr = AvrBoard.with(board)) {
      String bridge = " --bridge serial:" + wine.plugIn(avr.path);
      assertThat(segbridge(page, "show 1234 --chip fm1906" + bridge).ok().out())
          .contains("\"1234\"");
      // The digits 1 to 4 have 2, 5, 5 and 4 segments.
      assertThat(board.visible()).hasSize(16);
      assertThat(segbridge(page, "run ram.seg" + bridge).ok().out()).contains("PASS: 1 of 1");
    }
    try (AvrBoard avr = new AvrBoard(AvrBoard.IMAGE, 0, nothingConnected())) {
      segbridge(page, "selftest --bridge serial:" + wine.plugIn(avr.path)).ok();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLineStoresChineseTextAndReportsIt(CodePage page) throws IOException {
    String place = "记录" + page.name();
    Path scans = Files.createDirectory(wine.work.resolve(place)).resolve("scans.txt");
    Files.writeString(scans, "产品01\r\n");
    Files.writeString(
        scans,
        page == CHINESE_936 ? "样机02\r\n" : "Gerät02\r\n",
        page.charset,
        StandardOpenOption.APPEND);
    try (AvrBoard avr = AvrBoard.with(fm1906())) {
      wine.cmd(
              page,
              SEGBRIDGE
                  + "line ram.seg --db %s\\结果.db --operator 工号01 < %<s\\scans.txt".formatted(place),
              Map.of("SEGBRIDGE_BRIDGE", "serial:" + wine.plugIn(avr.path)))
          .ok();
    }
    segbridge(page, "report --db %s\\结果.db --out %<s\\报告.csv".formatted(place)).ok();
    assertThat(Files.readString(scans.resolveSibling("报告.csv")))
        .contains("产品01,1,PASS", page == CHINESE_936 ? "样机02,1,PASS" : "Gerät02,1,PASS", ",工号01,");
  }

  @Test
  void aConsoleTakesAndShowsTextOutsideItsCodePage() throws IOException {
    String line = SEGBRIDGE + "line ram.seg --bridge sim --db typed.db --operator A";
    assertThat(wine.console(WESTERN_1252, line, "Scan a serial", List.of("产品03", "exit")))
        .contains("PASS 产品03");
    assertThat(records("typed.db")).contains("产品03,1,PASS");
  }

  @Test
  void argumentsArriveAsTyped() throws IOException {
    Files.writeString(wine.work.resolve("one.txt"), "SN000001\r\n");
    String line =
        "line ram.seg --bridge sim --station *.se? --operator \"甲 & (乙)!\" --serial-pattern \"(SN|PN)[0-9]{6}\" --db ";
    segbridge(WESTERN_1252, line + "cmd.db < one.txt").ok();
    wine.cmd(
            WESTERN_1252,
            "C:\\jre\\bin\\java -jar \""
                + TOOLS
                + "\\segbridge\\lib\\segbridge.jar\" "
                + line
                + "jar.db < one.txt")
        .ok();
    for (String database : List.of("cmd.db", "jar.db")) {
      assertThat(records(database)).contains("SN000001,1,PASS", ",*.se?,", ",甲 & (乙)!,");
    }
  }

  @Test
  void chineseFoldersWorkOnAWesternSystem() throws IOException {
    unpack("我的 工具");
    Files.writeString(
        wine.work.resolve("面板.yaml"), "version: 1\nchip: fm1906\nicons: {电池: SEG2/COM0}");
    Files.writeString(wine.work.resolve("any.seg"), "expect ram");
    Files.writeString(wine.work.resolve("two.txt"), "产品\r\n");
    try (AvrBoard avr = AvrBoard.with(fm1906())) {
      Run run =
          wine.cmd(
                  WESTERN_1252,
                  "\"C:\\我的 工具\\segbridge\\bin\\segbridge.cmd\" line any.seg --db folders.db --operator A --bridge serial:"
                      + wine.plugIn(avr.path)
                      + " < two.txt",
                  Map.of("SEGBRIDGE_PANEL", "面板.yaml"))
              .ok();
      assertThat(run.out()).contains("\\u4EA7\\u54C1");
    }
    assertThat(records("folders.db")).contains("产品,1,PASS", "面板");
  }

  @Test
  void theLibraryForUsbCamerasLoads() throws IOException {
    assertThat(segbridge(CHINESE_936, "camera --json").ok().out()).startsWith("{\"cameras\":[");
  }

  @Test
  void onlyAFailedPanelExitsWithOne() throws IOException {
    segbridge(CHINESE_936, "run ram.seg --bridge sim:stuck=SEG2/COM0").exits(1);
    segbridge(CHINESE_936, "show 1 --panel 没有").refuses("没有");
    assertThat(
            wine.cmd(CHINESE_936, SEGBRIDGE + "show 1", Map.of("JAVA_OPTS", "-Xmx1k"))
                .exits(3)
                .err())
        .contains("Java did not start");
    assertThat(
            wine.cmd(CHINESE_936, SEGBRIDGE + "show 1", Map.of("JAVA_HOME", "C:\\no (java)"))
                .exits(3)
                .err())
        .contains("JAVA_HOME is wrong", "C:\\no (java)", "Java 17 or later");
  }

  @Test
  void javaIsFoundOnThePathOrInAQuotedJavaHome() throws IOException {
    for (String start : List.of("set \"JAVA_HOME=\" && " + SEGBRIDGE, SEGBRIDGE)) {
      Run run =
          wine.cmd(
                  WESTERN_1252,
                  start + "--version",
                  Map.of("JAVA_HOME", "\"C:\\jre\"", "WINEPATH", "C:\\jre\\bin"))
              .ok();
      assertThat(run.out()).startsWith("segbridge 1.");
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void aDatabaseOnAShareIsReadButNotWritten() throws IOException {
    Run.typing(
            "SN7\n",
            "line --bridge sim --operator A",
            wine.work.resolve("ram.seg"),
            "--db",
            wine.share.resolve("结果 #1.db"))
        .ok();
    String database = " --db \"\\\\server\\share\\结果 #1.db\"";
    assertThat(segbridge(CHINESE_936, "report" + database).ok().out()).contains("SN7,1,PASS");
    segbridge(CHINESE_936, "line ram.seg --bridge sim --operator A" + database)
        .refuses("local disk");
  }

  @Test
  void anOutputFileThatIsHeldOpenIsRefusedBeforeAPinMoves() throws IOException {
    Path held = Files.writeString(wine.work.resolve("held.xml"), "old");
    try (AvrBoard avr = AvrBoard.with(fm1906())) {
      String run = "run ram.seg --junit held.xml --bridge serial:" + wine.plugIn(avr.path);
      // cmd opens the file of a redirection as Excel does: others may only read it.
      segbridge(WESTERN_1252, run + " < held.xml").refuses("held.xml", "Close any program");
      assertThat(avr.received).isEmpty();
      assertThat(held).hasContent("old");
      segbridge(WESTERN_1252, run).ok();
      assertThat(held).content().contains("<testsuite");
    }
  }

  /** cmd loses its place at a label in a file whose lines end with a bare line feed. */
  @Test
  void batchFilesAreAsciiWithCrLf() throws IOException {
    File[] batches = home.resolve("bin").toFile().listFiles((bin, name) -> name.endsWith(".cmd"));
    assertThat(batches)
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).content(UTF_8).matches("([ -~]*\r\n)+"));
  }
}
