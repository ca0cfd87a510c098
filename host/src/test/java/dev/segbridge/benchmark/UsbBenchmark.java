package dev.segbridge.benchmark;

import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.ch341.Ch341Kind;
import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.usb.FakeCh341;
import dev.segbridge.rig.usb.FakeDevice;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.UsbRig;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Compares the number of bulk transfers in one refresh with pyftdi's. */
final class UsbBenchmark {
  private UsbBenchmark() {}

  static void run(Figures figures) {
    // Each count is a run with the refresh minus a run without it, so opening is not counted.
    Function<List<String>, List<String>> pyftdi =
        transfers -> {
          FakeFtdi adapter =
              FakeFtdi.ft232h(
                  DriverRig.board(
                      new Wiring(Chips.named("bl55077"), List.of(0, 1), Supply.UNKNOWN), ""),
                  512);
          UsbRig.pyftdi(adapter, transfers.toArray()).ok();
          return adapter.transfers;
        };
    List<String> theirs = pyftdi.apply(List.of("E000" + "FF".repeat(20)));
    List<String> idle = pyftdi.apply(List.of());
    figures.note(
        "pyftdi, bl55077 refresh with ACKs: %d OUT, %d IN",
        extra(theirs, idle, "OUT"), extra(theirs, idle, "IN"));
    ours(figures, new FtdiKind(), "bl55077", 1);
    ours(figures, new FtdiKind(), "fzh181", 0);
    ours(figures, new Ch341Kind(), "fzh181", 0);
  }

  private static void ours(Figures figures, BridgeKind kind, String chip, int ins) {
    List<String> with = transfers(kind, chip, "pattern all --chip " + chip);
    List<String> without = transfers(kind, chip, "doctor");
    figures.atMost(kind.name() + ", " + chip + " refresh", extra(with, without, "OUT"), 1, "OUT");
    figures.atMost(kind.name() + ", " + chip + " refresh", extra(with, without, "IN"), ins, "IN");
  }

  private static List<String> transfers(BridgeKind kind, String chip, String line) {
    SimulatedBoard board = DriverRig.board(kind.wire(Chips.named(chip), "", Supply.UNKNOWN), "");
    FakeDevice adapter =
        kind instanceof FtdiKind ? FakeFtdi.ft232h(board, 512) : new FakeCh341(board);
    UsbRig.cli(line + " --bridge " + kind.name(), adapter).ok();
    return adapter.transfers;
  }

  private static int extra(List<String> with, List<String> without, String kind) {
    return Collections.frequency(with, kind) - Collections.frequency(without, kind);
  }
}
