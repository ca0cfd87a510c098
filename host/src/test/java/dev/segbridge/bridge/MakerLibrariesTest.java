package dev.segbridge.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ch341.Ch341Kind;
import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeCh341;
import dev.segbridge.rig.usb.FakeDevice;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.StandInLibraries;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real JNA, with stand-ins for the makers' libraries in front of the emulated adapters. */
@Tag("rig")
class MakerLibrariesTest {

  private static SimulatedBoard board(BridgeKind kind) {
    return DriverRig.board(kind.wire(Chips.named("fzh181"), "", Supply.HIGH_5V), "press=K2/KS1");
  }

  private static FakeDevice adapter(String kind, SimulatedBoard board) {
    FakeDevice adapter = kind.equals("ch341") ? new FakeCh341(board) : FakeFtdi.ft232h(board, 512);
    adapter.hasMakersDriver = true;
    return adapter;
  }

  private static FakeDevice adapter(String kind) {
    return adapter(kind, board(kind.equals("ch341") ? new Ch341Kind() : new FtdiKind()));
  }

  private static Run keys(String bridge, FakeDevice... devices) {
    return StandInLibraries.cli("keys --chip fzh181 --vdd 5 --bridge " + bridge, devices);
  }

  private abstract static class Contract extends BridgeContract {
    private final BridgeKind kind;

    Contract(BridgeKind kind) {
      this.kind = kind;
    }

    @Override
    protected Fixture attach(ChipType chip, Supply supply, String faults) {
      SimulatedBoard board = DriverRig.board(kind.wire(chip, "", supply), faults);
      FakeDevice adapter = adapter(kind.name(), board);
      return new Fixture(
          line -> StandInLibraries.cli(line + " --bridge " + kind.name(), adapter),
          board.model(),
          () -> assertThat(adapter.violations).isEmpty());
    }
  }

  @Nested
  class D2xx extends Contract {
    D2xx() {
      super(new FtdiKind());
    }
  }

  @Nested
  class Wch extends Contract {
    Wch() {
      super(new Ch341Kind());
    }

    @Override
    protected boolean carries(String chip) {
      return Chips.named(chip).hasClock();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ft232h", "ch341"})
  void anAdapterWithWinUsbWorksWhileTheLibraryIsInstalled(String kind) {
    FakeDevice adapter = adapter(kind);
    adapter.hasMakersDriver = false;
    assertThat(keys(kind, adapter).ok().out()).contains("K2/KS1");
  }

  @Test
  void withoutJnaLibusbIsUsed() {
    List<String> command = StandInLibraries.command("keys --chip fzh181 --bridge ch341");
    int classPath = command.indexOf("-cp") + 1;
    assertThat(command.get(classPath)).contains("/jna-");
    command.set(classPath, command.get(classPath).replace("/jna-", "/absent-"));
    FakeDevice adapter = adapter("ch341");
    adapter.hasMakersDriver = false;
    assertThat(StandInLibraries.run(command, adapter).ok().out()).contains("K2/KS1");
  }

  @Test
  void portsListsTheAdaptersOfEveryLibrary() {
    FakeDevice fourPorts = FakeFtdi.ft4232h(board(new FtdiKind()));
    FakeDevice ch347 = new FakeDevice(0x1A8655DB, 0x0441, 512, 0x86, 0x06);
    FakeDevice winUsb = adapter("ch341");
    fourPorts.hasMakersDriver = true;
    ch347.hasMakersDriver = true;
    winUsb.hasMakersDriver = false;
    Run run =
        StandInLibraries.cli(
            "ports --json", adapter("ft232h"), fourPorts, ch347, adapter("ch341"), winUsb);
    assertThat(run.ok().json().each("ports", "bridge"))
        .filteredOn(bridge -> !bridge.startsWith("serial:"))
        .containsExactly(
            "ch341:1-1", "ft232h:FT900", "ft232h:FT800", "ft232h:FT800/B", "ch341:wch-1", "sim");
  }

  @ParameterizedTest
  @CsvSource({"FT700, ft232h:FT700/B", "'', ft232h:d2xx-111/B"})
  void theSecondPortIsFoundWithOrWithoutASerialNumber(String serial, String bridge) {
    FakeFtdi adapter = FakeFtdi.ft2232h(board(new FtdiKind()), 1);
    adapter.serial = serial;
    adapter.hasMakersDriver = true;
    assertThat(keys(bridge, adapter).ok().out()).contains("K2/KS1");
    assertThat(adapter.violations).isEmpty();
    assertThat(adapter.returnsToUart.get()).isZero();
  }

  @Test
  void doctorProbesPastAStaleReply() {
    FakeCh341 adapter = (FakeCh341) adapter("ch341");
    adapter.reply = new byte[1];
    assertThat(StandInLibraries.cli("doctor --chip fzh181 --bridge ch341", adapter).ok().out())
        .contains("ch341:wch-0");
  }

  @ParameterizedTest
  @CsvSource({
    "ft232h, timed out",
    "ft232h, unplugged",
    "ft232h, busy",
    "ch341, timed out",
    "ch341, unplugged"
  })
  void aFailingAdapterIsAnError(String kind, String message) {
    FakeDevice adapter = adapter(kind);
    adapter.claimedElsewhere = message.equals("busy");
    adapter.hangAfterTransfers = message.equals("timed out") ? 3 : Integer.MAX_VALUE;
    adapter.unplugAfterBytes = message.equals("unplugged") ? 110 : Long.MAX_VALUE;
    assertThat(keys(kind, adapter).exits(3).err()).contains(message);
  }
}
