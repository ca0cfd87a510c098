package dev.segbridge.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.Display;
import dev.segbridge.bridge.serial.SerialConnection;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.cli.Main;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.VirtualBridge;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Pty;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real jSerialComm on a real pty, with the virtual bridge at the other end. */
@Tag("rig")
class SerialBridgeTest extends BridgeContract {

  private static SimulatedBoard board(String chip, String faults) {
    return DriverRig.board(new SerialKind().wire(Chips.named(chip), "", Supply.HIGH_5V), faults);
  }

  @Override
  protected Fixture attach(ChipType chip, Supply supply, String faults) throws IOException {
    SimulatedBoard board = board(chip.name(), faults);
    Pty pty = new Pty(new VirtualBridge(board, VirtualBridge.LIMITS)::receive);
    return new Fixture(
        line -> Run.cli(line + " --bridge serial:" + pty.path), board.model(), pty::close);
  }

  @Test
  void helloIsRepeatedWhileABoardBoots() throws IOException {
    VirtualBridge bridge = new VirtualBridge(board("fzh114", ""), VirtualBridge.LIMITS);
    AtomicInteger writes = new AtomicInteger();
    try (Pty pty =
        new Pty(
            bytes ->
                writes.incrementAndGet() < 4 ? "boot".getBytes(UTF_8) : bridge.receive(bytes))) {
      assertThat(Run.cli("show 12:34 --panel weact-clock --bridge serial:" + pty.path).ok().out())
          .contains("\"12:34\"  as sent to")
          .doesNotContain("simulated");
      assertThat(pty.lineSettings()).isEqualTo("1000000 none");
    }
  }

  @Test
  void closingLeavesDtrRaisedSoThatTheNextCommandResetsNothing() throws IOException {
    try (Pty pty = new Pty(new VirtualBridge(board("fzh181", ""), VirtualBridge.LIMITS)::receive)) {
      Run.process(Run.words("stty hupcl -F", pty.path)).ok();
      Run.cli("clear --chip fzh181 --bridge serial:" + pty.path).ok();
      assertThat(Run.process(Run.words("stty -a -F", pty.path)).ok().out()).contains("-hupcl");
    }
  }

  @Test
  void silenceNamesTheRatesThatWereTried() throws IOException {
    try (Pty pty = new Pty(bytes -> new byte[0])) {
      assertThat(Run.cli("clear --chip fzh181 --bridge serial:" + pty.path).exits(3).err())
          .contains("nothing answers at 1000000 or 115200 baud");
    }
  }

  @Test
  void aWriteThatHangsIsGivenUp() throws IOException {
    try (Pty pty = new Pty(bytes -> bytes, "--stall");
        SerialConnection line = SerialKind.openConnection(pty.path)) {
      assertThatThrownBy(() -> line.write(new byte[100_000]))
          .hasMessageContaining("takes no more data");
    }
  }

  @Test
  void aMissingPathDoesNotBecomeAnotherDevice() {
    assertThatThrownBy(() -> Display.open("serial:/no/such/null", "fzh181"))
        .isInstanceOf(BridgeException.class)
        .hasMessageContaining("no such serial port");
  }

  @Test
  void aPortInUseIsCalledBusy() throws IOException {
    try (Pty pty = new Pty(new VirtualBridge(board("fzh181", ""), VirtualBridge.LIMITS)::receive);
        Display first = Display.open("serial:" + pty.path, "fzh181")) {
      assertThat(Run.cli("clear --chip fzh181 --bridge serial:" + pty.path).exits(3).err())
          .contains("busy");
      assertThat(
              Run.process(
                      Run.java(
                          Main.class, Run.words("clear --chip fzh181 --bridge serial:" + pty.path)))
                  .exits(3)
                  .err())
          .contains("busy");
      first.show("1");
    }
  }

  @Test
  void unpluggingIsABridgeFailure() throws IOException {
    try (Pty pty = new Pty(new VirtualBridge(board("fzh181", ""), VirtualBridge.LIMITS)::receive);
        Display display = Display.open("serial:" + pty.path, "fzh181")) {
      display.show("1");
      pty.unplug();
      assertThatThrownBy(() -> display.show("2"))
          .isInstanceOf(BridgeException.class)
          .hasMessageContaining("unplugged");
    }
  }
}
