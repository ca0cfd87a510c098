package dev.segbridge.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ch341.Ch341Kind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeCh341;
import dev.segbridge.rig.usb.UsbRig;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real usb4java and libusb, on an emulated CH341A. */
@Tag("rig")
class Ch341BridgeTest extends BridgeContract {

  private static SimulatedBoard board(String chip, String faults) {
    return DriverRig.board(new Ch341Kind().wire(Chips.named(chip), "", Supply.HIGH_5V), faults);
  }

  @Override
  protected boolean carries(String chip) {
    return Chips.named(chip).hasClock();
  }

  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) {
    SimulatedBoard board = board(chip.name(), faults);
    FakeCh341 adapter = new FakeCh341(board);
    return new Fixture(
        line -> UsbRig.cli(line + " --bridge ch341", adapter),
        board.model(),
        () -> assertThat(adapter.violations).isEmpty());
  }

  @Test
  void whatItCannotDoIsRefusedBeforeItIsOpened() {
    Run.cli("show 1 --chip fzh114 --bridge ch341").refuses("jumper", "uart:PORT");
    Run.cli("keys --chip fzh181 --bridge ch341 --pins DIO=D0,STB=D1").refuses("D0 cannot be read");
    Run.cli("show 1 --chip fzh181 --bridge ft232h --pins CLK=AD0").refuses("not a free pin");
    Run.cli("show 1 --chip fzh181 --bridge uart:COM3").refuses("only the FZH114");
  }

  @Test
  void aWriteOnlyRefreshIsOneOutAndAStaleReplyIsDropped() {
    FakeCh341 adapter = new FakeCh341(board("fzh181", ""));
    adapter.reply = new byte[] {1, 2, 3};
    assertThat(
            UsbRig.cli("pattern all --chip fzh181 --vdd 3.3 --bridge ch341:1-1", adapter)
                .ok()
                .err())
        .contains("5 V signals");
    // Opening takes two round trips, and closing takes one.
    assertThat(adapter.transfers)
        .containsExactly("IN", "OUT", "IN", "OUT", "IN", "OUT", "OUT", "IN");
  }

  /** 28 and 27 are the lengths of the replies that the bridge waits for when it opens. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "28", "27 28 1"})
  void staleRepliesThatComeLateShiftNoSample(String lengths) {
    FakeCh341 adapter = new FakeCh341(board("fzh181", "press=K2/KS1"));
    Run.words(lengths)
        .forEach(length -> adapter.lateReplies.add(new byte[Integer.parseInt(length)]));
    assertThat(UsbRig.cli("keys --chip fzh181 --bridge ch341", adapter).ok().out().strip())
        .isEqualTo("K2/KS1");
  }

  @Test
  void theKernelsSpiDriverDoesNotGetTheClockWire() {
    SimulatedBoard board = board("fzh181", "");
    FakeCh341 adapter = new FakeCh341(board);
    adapter.driverBound = true;
    UsbRig.cli("show 1 --chip fzh181 --bridge ch341", adapter).ok();
    assertThat(board.isHigh(3)).as("CLK on D3").isTrue();
  }

  @Test
  void theBlackBoardsHeaderIsExplained() {
    Ch341Kind kind = new Ch341Kind();
    Function<String, List<String>> warnings =
        chip -> kind.warnings(kind.wire(Chips.named(chip), "", Supply.HIGH_5V));
    assertThat(IntStream.range(0, 6).mapToObj(pin -> kind.boardLabel(pin).orElse("-")))
        .containsExactly("CS", "-", "-", "CLK", "-", "MOSI");
    assertThat(warnings.apply("fzh181")).isEmpty();
    assertThat(warnings.apply("fm1906")).singleElement().asString().contains("RD", "D1", "pin 16");
    assertThat(warnings.apply("bl55077"))
        .singleElement()
        .asString()
        .contains("SCL to CLK", "SDA to MOSI");
  }

  @ParameterizedTest
  @CsvSource({"short, samples", "hang, timed out", "unplug, unplugged"})
  void aFailingAdapterIsAnError(String how, String message) {
    FakeCh341 adapter = new FakeCh341(board("fzh181", ""));
    adapter.dropsLastSample = how.equals("short");
    adapter.hangAfterTransfers = how.equals("hang") ? 5 : Integer.MAX_VALUE;
    adapter.unplugAfterBytes = how.equals("unplug") ? 110 : Long.MAX_VALUE;
    assertThat(UsbRig.cli("keys --chip fzh181 --clock 1M --bridge ch341", adapter).exits(3).err())
        .contains(message);
  }
}
