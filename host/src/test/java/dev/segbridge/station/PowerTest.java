package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ch341.Ch341Kind;
import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.cli.Main;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.protocol.Level;
import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeCh341;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.UsbRig;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.session.StartLevel;
import dev.segbridge.session.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** POWER and START on the firmware image of release 1.0, seen at the pins of simavr. */
@Tag("rig")
@Timeout(90)
class PowerTest {
  private static final String PINS = "POWER=D6,START=D7";
  private static final Path IMAGE =
      Run.ROOT.resolve("host/src/test/resources/released/1.0/firmware.hex");

  @TempDir Path folder;
  private final SimulatedBoard unit =
      DriverRig.board(new SerialKind().wire(Chips.named("fzh181"), PINS, Supply.UNKNOWN), "");

  /** Each change of D6, and each time that the order of POWER and the wires was wrong. */
  private final List<String> events = new CopyOnWriteArrayList<>();

  private final Semaphore wireChanges = new Semaphore(0);

  private AvrBoard board() throws IOException {
    AvrBoard.Load chip = AvrBoard.load(unit);
    return new AvrBoard(
        IMAGE,
        0,
        new AvrBoard.Load() {
          private final Set<Integer> driven = new HashSet<>();
          private long risen = Long.MAX_VALUE;

          @Override
          public int changed(long nanos, int pin, Level level) {
            if (pin == 6) {
              events.add(level + (driven.isEmpty() ? "" : " with driven wires"));
              risen = level == Level.LOW ? nanos + 50_000_000 : Long.MAX_VALUE;
            } else if (level == Level.RELEASED) {
              driven.remove(pin);
            } else {
              driven.add(pin);
              wireChanges.release();
              if (nanos < risen) {
                events.add("D" + pin + " driven with no supply");
              }
            }
            return chip.changed(nanos, pin, level);
          }

          @Override
          public void idle(long nanos) {
            chip.idle(nanos);
          }
        });
  }

  @Test
  void showLeavesThePictureAndClearSwitchesOff() throws IOException {
    try (AvrBoard avr = board()) {
      String options = " --chip fzh181 --pins " + PINS + " --bridge serial:" + avr.path;
      Run.cli("show 1" + options).ok();
      assertThat(unit.visible()).hasSize(2);
      Run.cli("clear" + options).ok();
    }
    assertThat(events).containsExactly("LOW", "RELEASED");
  }

  @Test
  void eachUnitOfALineIsSwitchedOnAndOff() throws IOException {
    StationRig rig = new StationRig(folder, "panel fzh181~show 1~ask look");
    try (AvrBoard avr = board()) {
      rig.line("SN1\ny\nSN2\n", "--pins POWER=D6 --bridge serial:" + avr.path).exits(3);
    }
    assertThat(rig.stored()).containsExactly("SN1 PASS", "SN2 ERROR");
    assertThat(events).containsExactly("LOW", "RELEASED", "LOW", "RELEASED");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "line"})
  void sigtermSwitchesOff(String command) throws Exception {
    StationRig rig = new StationRig(folder, "panel fzh181~show 1~wait 60s~ask look");
    try (AvrBoard avr = board()) {
      String options = "--pins POWER=D6 --bridge serial:" + avr.path;
      Process process =
          new ProcessBuilder(
                  Run.java(
                      Main.class,
                      command.equals("run")
                          ? Run.words("run " + options, rig.script)
                          : Run.words("line " + options, rig.arguments())))
              .redirectInput(Files.writeString(folder.resolve("input"), "SN1\n").toFile())
              .start();
      wireChanges.acquire();
      process.toHandle().destroy();
      process.waitFor();
    }
    assertThat(events).containsExactly("LOW", "RELEASED");
  }

  @Test
  void theFirmwareReadsStart() throws IOException {
    try (AvrBoard avr = board();
        Session session =
            Session.of(
                new Setup(
                    BridgeSpec.parse("serial:" + avr.path),
                    Panels.load("fzh181"),
                    PINS,
                    Supply.UNKNOWN,
                    OptionalInt.empty(),
                    false,
                    Optional.empty(),
                    new Warnings(warning -> {})))) {
      session.connect();
      assertThat(session.readStart()).isEqualTo(StartLevel.OPEN);
      assertThat(events).isEmpty();
      unit.setStart(true);
      // The emulator takes new input levels only when one of its pins changes.
      session.clear();
      assertThat(session.readStart()).isEqualTo(StartLevel.CLOSED);
    }
  }

  @Test
  void usbBridgesSwitchOffAfterTheirWires() {
    SimulatedBoard onFtdi =
        DriverRig.board(
            new FtdiKind().wire(Chips.named("fzh181"), "POWER=AD7", Supply.LOW_3V3),
            "press=K1/KS1");
    SimulatedBoard onCh341 =
        DriverRig.board(
            new Ch341Kind().wire(Chips.named("fzh181"), "POWER=D2", Supply.HIGH_5V),
            "press=K1/KS1");
    // Only a chip that has its supply reports the key.
    assertThat(
            UsbRig.cli(
                    "keys --chip fzh181 --bridge ft232h --pins POWER=AD7",
                    FakeFtdi.ft232h(onFtdi, 512))
                .ok()
                .out())
        .contains("K1/KS1");
    assertThat(
            UsbRig.cli("keys --chip fzh181 --bridge ch341 --pins POWER=D2", new FakeCh341(onCh341))
                .ok()
                .out())
        .contains("K1/KS1");
    assertThat(onFtdi.model().findings()).isEmpty();
    assertThat(onCh341.model().findings()).isEmpty();
  }

  @Test
  void doctorShowsBothWires() throws IOException {
    Path drawing = folder.resolve("wiring.svg");
    assertThat(Run.cli("doctor --chip fzh181 --pins " + PINS + " --svg", drawing).ok().out())
        .containsPattern("POWER.*D6")
        .containsPattern("START.*D7");
    assertThat(Files.readString(drawing)).contains(">POWER<", ">D6<", ">START<", ">D7<");
  }

  @Test
  void theSimulatedUnitNeedsPower() {
    unit.drive(2, Level.HIGH);
    assertThat(unit.model().findings())
        .extracting(Finding::message)
        .containsExactly("the bridge drives a wire high while POWER is off");
    unit.drive(6, Level.LOW);
    unit.model().ram().storeWord(0, 0xFF);
    unit.drive(6, Level.RELEASED);
    unit.drive(6, Level.LOW);
    assertThat(unit.model().ram().dump()).doesNotContain("FF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--chip fzh181 --pins POWER=D2 | STB and POWER are both on D2",
        "--chip fzh181 --pins POWER=D6,START=D6 | POWER and START are both on D6",
        "--chip fzh114 --pins POWER=D6 --bridge uart:COM3 | has no pin for POWER",
        "--chip bl55077 --pins START=D0 --bridge ch341 | Put START on another pin",
        "--chip fzh181 --bridge sim:start=open | START has no pin"
      })
  void aWiringThatCannotWorkIsRefused(String options, String message) {
    assertThat(Run.cli("show 1 " + options).exits(2).err()).contains(message);
  }
}
