package dev.segbridge.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeDevice;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.UsbRig;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real usb4java and libusb, on an emulated FTDI whose pin commands take no time. */
@Tag("rig")
class FtdiBridgeTest extends BridgeContract {

  private static SimulatedBoard board(String chip, String pins) {
    return DriverRig.board(new FtdiKind().wire(Chips.named(chip), pins, Supply.HIGH_5V), "");
  }

  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) {
    SimulatedBoard board = DriverRig.board(new FtdiKind().wire(chip, "", supply), faults);
    FakeFtdi adapter = FakeFtdi.ft232h(board, 512);
    return new Fixture(
        line -> UsbRig.cli(line + " --bridge ft232h", adapter),
        board.model(),
        () -> assertThat(adapter.violations).isEmpty());
  }

  @Test
  void pyftdiLightsTheRightCellsThroughTheInterpreter() {
    SimulatedBoard board =
        DriverRig.board(new Wiring(Chips.named("bl55077"), List.of(0, 1), Supply.UNKNOWN), "");
    UsbRig.pyftdi(FakeFtdi.ft232h(board, 512), "C8E00060AB").ok();
    assertThat(Lettering.read(Panels.load("bl55077"), board.visible())).isEqualTo("1?");
    assertThat(Chips.named("bl55077").pinout().names(board.visible()))
        .containsExactly(
            "S0/COM1", "S0/COM2", "S2/COM0", "S2/COM2", "S3/COM0", "S3/COM2", "S3/COM3");
  }

  /** Opening and closing each wait for the adapter once, which adds one OUT and one IN transfer. */
  @Test
  void aRefreshIsOneOutAndWithAcksOneIn() {
    FakeFtdi acknowledged = FakeFtdi.ft232h(board("bl55077", ""), 512);
    UsbRig.cli("pattern all --chip bl55077 --bridge ft232h", acknowledged).ok();
    assertThat(acknowledged.transfers).containsExactly("OUT", "IN", "OUT", "IN", "OUT", "IN");
    FakeFtdi writeOnly = FakeFtdi.ft232h(board("fzh181", ""), 512);
    assertThat(UsbRig.cli("pattern all --chip fzh181 --bridge ft232h", writeOnly).ok().err())
        .contains("drives 3.3 V", "needs 3.5 V");
    assertThat(writeOnly.transfers).containsExactly("OUT", "IN", "OUT", "OUT", "IN");
  }

  @Test
  void aWireOnDtrIsNeverLeftToTheUart() {
    SimulatedBoard board = board("fzh181", "");
    FakeFtdi adapter = FakeFtdi.ft232h(board, 512);
    adapter.driverBound = true;
    UsbRig.cli("show 1 --chip fzh181 --vdd 5 --bridge ft232h", adapter).ok();
    assertThat(board.isHigh(4)).as("STB on AD4").isTrue();
    assertThat(adapter.returnsToUart.get()).isZero();
    assertThat(adapter.driverBound).isFalse();
  }

  @Test
  void theSerialPortComesBackIfItDrivesNoWire() {
    FakeFtdi adapter = FakeFtdi.ft232h(board("fzh114", ""), 512);
    adapter.driverBound = true;
    UsbRig.cli("clear --chip fzh114 --vdd 5 --bridge ft232h", adapter).ok();
    assertThat(adapter.returnsToUart.get()).isOne();
    assertThat(adapter.driverBound).isTrue();
  }

  @Test
  void aPlainUartIsNamedAndTheCableIsNotBlamed() {
    FakeDevice ft232r = new FakeDevice(0x04036001, 0x0600, 64, 0x81, 0x02);
    assertThat(UsbRig.cli("clear --chip fzh181 --bridge ft232h", ft232r).exits(3).err())
        .contains("FT232R", "serial:PORT")
        .doesNotContain("cable");
  }

  @Test
  void aFrameAndItsGapAreOneShiftAndFiveVoltsMeansOpenDrain() {
    FakeFtdi adapter = FakeFtdi.ft232h(board("fzh114", ""), 512);
    UsbRig.cli("clear --chip fzh114 --vdd 5 --bridge ft232h", adapter).ok();
    assertThat(adapter.engine.shifts).containsExactly("18 x 52000", "11 x 52000");
    assertThat(adapter.engine.everDrivenHigh).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "fzh114, 5, 0, ft232h",
    "fzh114, 3.3, 1, ft232h:FT700/B",
    "fzh181, 5, 1, ft232h:1-1/b",
    "fzh181, 3.3, 1, ft232h/B",
    "fzh181, 3.3, 2, ft232h"
  })
  void theLargerPartsWorkOnEitherPort(String chip, String vdd, int port, String bridge) {
    SimulatedBoard board = board(chip, "");
    FakeFtdi adapter = port == 2 ? FakeFtdi.ft4232h(board) : FakeFtdi.ft2232h(board, port);
    assertThat(
            UsbRig.cli(
                    "show 12.34 --chip " + chip + " --vdd " + vdd + " --bridge " + bridge, adapter)
                .ok()
                .err())
        .isEmpty();
    assertThat(Lettering.read(Panels.load(chip), board.visible())).isEqualTo("12.34");
    assertThat(board.model().findings()).isEmpty();
    assertThat(adapter.violations).isEmpty();
    assertThat(adapter.engine.everDrivenHigh == 0).isEqualTo(vdd.equals("5"));
  }

  /** Runs in the rig: reads a pin 3,000 times, three times what the reply FIFO holds. */
  static final class LongReply {
    public static void main(String[] args) {
      PinProgram.Builder program = new PinProgram.Builder();
      IntStream.range(0, 3000)
          .forEach(
              i -> program.drive(5, i % 7 == 0 ? Level.LOW : Level.HIGH).add(new Op.Sample(5)));
      try (Bridge bridge =
          new FtdiKind().open("", new FtdiKind().wire(Chips.named("fzh181"), "", Supply.UNKNOWN))) {
        System.out.print(bridge.run(program.build()));
      }
    }

    private LongReply() {}
  }

  @ParameterizedTest
  @CsvSource({"512, 9999", "64, 9999", "512, 97"})
  void longRepliesInAnyPacketsLoseTheirStatusBytesAndNothingElse(int packetSize, int shortReads) {
    FakeFtdi adapter = FakeFtdi.ft232h(board("fzh181", ""), packetSize);
    adapter.shortReads = shortReads;
    assertThat(UsbRig.run(Run.java(LongReply.class, List.of()), adapter).ok().out())
        .isEqualTo("0111111".repeat(429).substring(0, 3000));
  }

  @Test
  void unpluggingInMidFrameIsAnError() {
    SimulatedBoard board = board("fzh181", "");
    FakeFtdi adapter = FakeFtdi.ft232h(board, 512);
    adapter.unplugAfterBytes = 1600;
    assertThat(
            UsbRig.cli("pattern all --chip fzh181 --vdd 3.3 --bridge ft232h", adapter)
                .exits(3)
                .err())
        .contains("unplugged");
    assertThat(board.model().ram().dump()).startsWith("FF").endsWith("??");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void anAdapterThatHangsAtAnyTransferTimesOut(int transfers) {
    FakeFtdi adapter = FakeFtdi.ft232h(board("fzh181", ""), 512);
    adapter.hangAfterTransfers = transfers;
    assertThat(UsbRig.cli("clear --chip fzh181 --vdd 3.3 --bridge ft232h", adapter).exits(3).err())
        .contains("timed out");
  }

  @Test
  void severalAdaptersAreToldApart() {
    SimulatedBoard wanted = board("fzh181", "");
    FakeFtdi first = FakeFtdi.ft232h(board("fzh181", ""), 512);
    FakeFtdi second = FakeFtdi.ft232h(wanted, 512);
    second.serial = "LINE2";
    UsbRig.cli("show 2 --chip fzh181 --bridge ft232h", first, second)
        .refuses("ft232h:FT900, ft232h:LINE2");
    UsbRig.cli("show 2 --chip fzh181 --bridge ft232h/B", first).refuses("only one port");
    UsbRig.cli("show 2 --chip fzh181 --bridge ft232h:line2", first, second).ok();
    assertThat(wanted.visible()).hasSize(5);
    assertThat(first.transfers).isEmpty();
  }
}
