package dev.segbridge.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.Display;
import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.driver.KeyScanning;
import dev.segbridge.chip.driver.RamReading;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Clocking;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What keeps a chip and its panel from harm, with values from the datasheets. */
class ChipSafetyTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> warnings(Run run) {
    return run.err().lines().filter(line -> line.startsWith("warning: ")).toList();
  }

  private static Session session(String panel, String settings) {
    Panel loaded = Panels.load(panel);
    return Session.of(Setup.of("sim", loaded.with(loaded.chip().parseSettings(List.of(settings)))));
  }

  @ParameterizedTest
  @CsvSource({
    "fzh114, GR1, 15",
    "fzh114, GR2, 14",
    "fzh114, GR5, 11",
    "fzh114, GR6, 9",
    "fzh114, SG1, 2",
    "fzh114, SG8, 9",
    "fzh181, SEG1, 8",
    "fzh181, SEG10, 17",
    "fzh181, SEG12, 18",
    "fzh181, SEG14, 20",
    "fzh181, GRID1, 27",
    "fzh181, GRID4, 23",
    "fzh181, GRID7, 18",
    "fm1906, SEG2, 2",
    "fm1906, SEG4, 1",
    "fm1906, SEG6, 24",
    "fm1906, SEG26, 14",
    "fm1906, COM3, 13",
    "fzh1691, SEG0, 5",
    "fzh1691, SEG35, 40",
    "fzh1691, COM0, 41",
    "bl55077, S3, 32",
    "bl55077, S4, 34",
    "bl55077, S18, 49",
    "bl55077, S34, 2",
    "bl55077, COM1, 27",
    "bl55077, COM2, 26"
  })
  void packagePinsAreThoseOfTheDrawings(String chip, String line, int pin) {
    Pinout pinout = Chips.named(chip).pinout();
    assertThat(pinout.withPin(pinout.line(line))).endsWith("(pin " + pin + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 2500",
    "4.5V, 4500",
    "3v3, 3300",
    "3V, 3000",
    "5.0 v, 5000",
    "'3,3', 3300",
    "4v75, 4750"
  })
  void aSupplyIsReadAsPeopleWriteIt(String text, int millivolts) {
    assertThat(Supply.parse(text).millivolts()).isEqualTo(millivolts);
  }

  @Test
  void aSupplyIsCheckedAgainstTheChip() {
    assertThat(warnings(Run.cli("clear --chip fm1906 --vdd 4.5").ok())).isEmpty();
    assertThat(warnings(Run.cli("clear --chip bl55077 --vdd 2.5 --set bias=1/2").ok())).isEmpty();
    assertThat(Run.cli("clear --chip bl55077 --vdd 2.5").ok().err()).contains("2.9 V");
    assertThat(Run.cli("clear --chip fzh1691 --vdd 3.3").ok().err()).contains("4.5 V to 5.5 V");
    Run.cli("clear --chip fm1906 --vdd 6").refuses("3 V to 5 V");
    Run.cli("clear --chip fm1906 --vdd 4.5 --clock 300k").refuses("150 kHz");
    for (String text : List.of("0", "-2.5", "33", "NaN")) {
      assertThatThrownBy(() -> Supply.parse(text)).hasMessageContaining("in volts");
    }
  }

  @Test
  void bridgesKnowWhichSuppliesTheirSignalsSuit() {
    ChipType chip = Chips.named("fzh181");
    SerialKind nano = new SerialKind();
    assertThat(nano.warnings(nano.wire(chip, "", Supply.parse("4.5")))).isNotEmpty();
    assertThat(nano.warnings(nano.wire(chip, "", Supply.parse("4.8")))).isEmpty();
    FtdiKind ftdi = new FtdiKind();
    assertThat(ftdi.opensDrain(ftdi.wire(chip, "", Supply.parse("4.5")))).isTrue();
    assertThat(ftdi.opensDrain(ftdi.wire(chip, "", Supply.parse("3")))).isFalse();
  }

  @Test
  void fiveVoltsOnTheGlassWarnOnceOnEveryPath() throws IOException {
    String steps = "repeat 3\ncommand 37\nset voltage=5\nend\n";
    for (Run run :
        List.of(
            Run.cli("command 37 --chip fzh1691"),
            Run.cli("set voltage=5 --chip fzh1691"),
            Run.cli("show 1 --set voltage=5 --chip fzh1691"),
            Run.cli("panel check --set voltage=5 --chip fzh1691"),
            Run.cli("run --bridge sim --chip fzh1691", file("five.seg", steps)),
            Run.typing(steps + steps, "shell --chip fzh1691"),
            Run.typing(
                "A1\nA2\n",
                "line --operator test --bridge sim --chip fzh1691 --db",
                folder.resolve("line.db"),
                file("line.seg", steps + "expect ack\n")))) {
      assertThat(warnings(run.ok()))
          .filteredOn(warning -> warning.contains("harms a 3 V glass"))
          .hasSize(1);
    }
    Path panel =
        file(
            "five.yaml",
            "version: 1\nchip: fzh1691\nicons: {x: SEG0/COM0}\nsettings: {voltage: 5.0}\n");
    assertThat(warnings(Run.typing("set voltage=3\n" + steps, "shell --panel", panel).ok()))
        .isEmpty();
  }

  @Test
  void theRehearsalWarnsBeforeTheBridgeIsOpened() throws IOException {
    Run run =
        Run.cli(
            "run --chip fzh1691 --bridge",
            "serial:" + folder.resolve("no-port"),
            file("five.seg", "command 37\n"));
    assertThat(run.exits(3).err()).contains("harms a 3 V glass");
  }

  @Test
  void theJavaApiLogsItsWarnings() {
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.segbridge");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try (Display display = Display.builder("sim", "fzh114").vdd(4.5).open()) {
      display.set("current", "5");
      assertThat(logged).isEmpty();
      display.set("current", "8");
      display.set("current", "8");
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).singleElement().asString().contains("240 mA", "170 mA");
  }

  @ParameterizedTest
  @CsvSource({"bl55077, S0/COM0, static drive", "bl55077, S0/COM2, 1:3", "fm1906, SEG2/COM0, 1:2"})
  void aGuessedMultiplexWarns(String chip, String cell, String mode) throws IOException {
    Path panel = file("icons.yaml", "version: 1\nchip: " + chip + "\nicons: {x: " + cell + "}\n");
    assertThat(Run.cli("panel check", panel).ok().err()).contains(mode + " is guessed");
    assertThat(warnings(Run.cli("clear --set mux=1:4 --panel", panel).ok())).isEmpty();
    Path copy = file("copy.yaml", PanelWriter.write(Panels.load(panel.toString())));
    assertThat(Run.cli("clear --panel", copy).ok().err()).contains(mode + " is guessed");
  }

  @ParameterizedTest
  @CsvSource({
    "static, S0/COM0, S0/COM0 S0/COM1 S0/COM2 S0/COM3",
    "1:2, S0/COM0, S0/COM0 S0/COM2",
    "1:2, S0/COM1, S0/COM1 S0/COM3",
    "1:3, S0/COM1, S0/COM1 S0/COM3",
    "1:3, S0/COM0, S0/COM0"
  })
  void unusedBackplanesCopyTheUsedOnes(String mux, String cell, String lit) {
    DriverRig rig = DriverRig.of("bl55077", "mux=" + mux).light(cell);
    assertThat(rig.chip.pinout().names(rig.board.visible(Panels.load("bl55077").cells())))
        .containsExactly(lit.split(" "));
  }

  @Test
  void aPatternIsHeldAtASafeDutyUntilItEnds() {
    try (Session session = session("fzh181", "")) {
      for (Runnable end :
          List.<Runnable>of(
              session::clear,
              () -> session.write(0, 0x3F),
              () -> session.show("1", Lettering.Align.LEFT, List.of()))) {
        session.paint(session.panel().cells());
        session.refresh();
        assertThat(session.model().state()).contains("width 4/16");
        end.run();
        assertThat(session.model().state()).contains("width 14/16");
      }
    }
    try (Session session = session("fzh181", "brightness=7")) {
      session.paint(session.panel().cells());
      assertThat(session.model().state()).contains("width 14/16");
    }
  }

  @Test
  void aUnitIsInitialisedInFullEvenIfOnlyItsKeysAreRead() {
    DriverRig rig = new DriverRig("fzh181", "", "stuck=K1/KS1", Supply.UNKNOWN);
    rig.driver().expectPowerUp();
    assertThat(rig.driver(KeyScanning.class).keys()).containsExactly("K1/KS1");
    List<Transaction> sent = rig.take();
    assertThat(sent)
        .extracting(Transaction::data)
        .containsExactly("03", "40", "C0" + " 00".repeat(14), "8F", "42 01 00 00 00 00");
    assertThat(sent.get(0).timeNanos()).isGreaterThanOrEqualTo(10_000_000);
    assertThat(sent.get(4).timeNanos() - sent.get(3).timeNanos()).isGreaterThan(8_000_000);
    try (Session session = session("fm1906", "")) {
      session.restart();
      session.driver(RamReading.class).read(0, 1);
      assertThat(session.model().state()).contains("SYS EN", "LCD ON");
    }
  }

  /** Runs a program on the chip's own wires, with no driver. */
  private static List<String> findingsOf(DriverRig rig, PinProgram.Builder program) {
    rig.run(program.build());
    return rig.findings();
  }

  @Test
  void theModelsNeedTheirPowerUpAndScanTimes() {
    assertThat(
            findingsOf(
                DriverRig.of("bl55077", ""),
                new PinProgram.Builder().hold(900_000).drive(1, Level.LOW)))
        .singleElement()
        .asString()
        .contains("power-on to START", "1 ms");
    DriverRig rig = new DriverRig("fzh181", "", "stuck=K1/KS1", Supply.UNKNOWN);
    Clocking clocking = new Clocking(1, 2, false, Clocking.Ack.NONE, 0, 2_000, 2_000);
    PinProgram.Builder early = new PinProgram.Builder().drive(0, Level.LOW).hold(2_000);
    early.add(new Op.ShiftOut(clocking, Bits.lsbFirst(8, 0x42))).drive(2, Level.RELEASED);
    assertThat(rig.run(early.add(new Op.ShiftIn(clocking, 8)).build()).wordsLsbFirst(8))
        .containsExactly(0);
    assertThat(rig.findings()).singleElement().asString().contains("before the first scan");
  }

  @Test
  void theFm1906DrivesDataForTwoMicrosecondsAfterARead() {
    Clocking write = new Clocking(1, 2, false, Clocking.Ack.NONE, 0, 3_340, 3_340);
    Clocking read = new Clocking(3, 2, false, Clocking.Ack.NONE, 0, 6_680, 6_680);
    for (int wait : new int[] {1_900, 2_000}) {
      PinProgram.Builder program = new PinProgram.Builder().drive(0, Level.LOW).hold(500);
      program.add(new Op.ShiftOut(write, Bits.msbFirst(9, 0b101_000000))).drive(2, Level.RELEASED);
      program
          .add(new Op.ShiftIn(read, 4))
          .drive(1, Level.LOW)
          .hold(wait)
          .drive(2, Level.LOW)
          .hold(500);
      assertThat(findingsOf(DriverRig.of("fm1906", ""), program)).hasSize(wait < 2_000 ? 1 : 0);
    }
  }

  @Test
  void aToneEndsWithTheNextRunAndNotWithTheNextPicture() {
    DriverRig rig = DriverRig.of("ht1621", "");
    rig.driver().command(false, 0x09, 0x07, 0x88, 0xA0);
    rig.light("SEG0/COM0");
    assertThat(rig.board.model().state())
        .contains("TONE ON", "WDT EN", "IRQ EN")
        .doesNotContain("F128");
    rig.chip.driver(rig, Settings.DEFAULTS).refresh();
    assertThat(rig.board.model().state())
        .contains("TONE OFF", "WDT DIS", "TIMER DIS", "IRQ DIS", "F128");
  }

  @Test
  void adviceForADarkPanelNamesOnlyPinsThatTheChipHas() {
    assertThat(Chips.named("bl55077").darkPanelAdvice())
        .contains("VLCD", "first chip's OSC", "SYNC");
    assertThat(Chips.named("fm1906").darkPanelAdvice()).contains("VLCD").doesNotContain("OSC");
    for (String chip : List.of("fzh181", "fzh114", "fzh1691")) {
      assertThat(Chips.named(chip).darkPanelAdvice()).doesNotContain("VLCD", "OSC");
    }
  }
}
