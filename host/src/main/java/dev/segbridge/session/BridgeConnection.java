package dev.segbridge.session;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.FramedBridge;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimTransport;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.capture.LevelSink;
import dev.segbridge.chip.driver.Bus;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.PinProgram;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The way from a driver to its chip. The bridge opens at the first program, and again after a
 * failure. A sound chip on a {@link SimulatedBoard} is given each program that the bridge has run,
 * and says what the panel should show. In the simulator a second board, with any faults, is the
 * chip itself.
 */
final class BridgeConnection implements Bus {
  /** Idle time at the end of a trace, so that a decoder sees the last edge settle. */
  private static final long TRACE_TAIL_NANOS = 100_000;

  private final Setup setup;
  private final Wiring wiring;
  private final @Nullable Faults faults;
  private final boolean rehearsal;
  private OptionalInt clockHertz;
  private @Nullable TraceFile trace;
  private @Nullable SimulatedBoard board;
  private @Nullable SimulatedBoard sound;
  private @Nullable Bridge bridge;
  private long earlierBoardsNanos;
  private LinkCounters earlierBridges = LinkCounters.ZERO;
  private String firmware = "";
  private boolean closed;

  /** A rehearsal checks the setup like any other, then opens nothing and sends nothing. */
  BridgeConnection(Setup setup, boolean rehearsal) {
    this.setup = setup;
    this.wiring = setup.wiring();
    this.faults = setup.faults().filter(checked -> !rehearsal).orElse(null);
    this.rehearsal = rehearsal;
    this.clockHertz = setup.clockHertz();
  }

  @Override
  public Bits run(PinProgram program) {
    PinProgram placed = wiring.place(program);
    if (rehearsal) {
      return mirror(placed);
    }
    Bits samples;
    try {
      samples = bridge().run(placed);
    } catch (BridgeException failure) {
      disconnect();
      throw failure;
    }
    if (!setup.bridge().simulated() || faults != null) {
      mirror(placed);
    }
    return samples;
  }

  /** Keeps the mirror out of the measurement. */
  long time(PinProgram program) {
    PinProgram placed = wiring.place(program);
    long start = bridge().transitNanos(placed) + nanoTime();
    bridge().run(placed);
    return nanoTime() - start;
  }

  private Bits mirror(PinProgram placed) {
    placed.play(sound());
    return sound().takeSamples();
  }

  /** The board with no faults. */
  SimulatedBoard sound() {
    if (faults == null) {
      return board();
    }
    if (sound == null) {
      sound =
          new SimulatedBoard(
              wiring,
              setup.panel().settings(),
              Faults.NONE,
              (time, levels) -> {},
              transaction -> {});
    }
    return sound;
  }

  /** Virtual time in the simulator, and real time otherwise. */
  long nanoTime() {
    return setup.bridge().simulated() ? board().now() : System.nanoTime();
  }

  Bridge bridge() {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
    if (bridge == null) {
      // First the board, whose trace file may be refused while no pin has moved.
      SimulatedBoard wires = board();
      BridgeSpec spec = setup.bridge();
      bridge =
          spec.simulated()
              ? new FramedBridge(spec.text(), new SimTransport(wires), () -> {})
              : spec.kind().open(spec.argument(), wiring);
      firmware = bridge.firmware();
    }
    return bridge;
  }

  boolean isConnected() {
    return bridge != null;
  }

  String firmware() {
    return firmware;
  }

  LinkCounters counters() {
    return bridge == null ? earlierBridges : earlierBridges.plus(bridge.counters());
  }

  SimulatedBoard board() {
    if (board == null) {
      if (trace == null && setup.trace().isPresent() && !rehearsal) {
        trace = new TraceFile(setup.trace().get(), setup);
      }
      TraceFile file = trace;
      long offset = earlierBoardsNanos;
      LevelSink sink =
          file == null
              ? (time, levels) -> {}
              : (time, levels) -> file.levels(offset + time, levels);
      board =
          new SimulatedBoard(
              wiring,
              setup.panel().settings(),
              faults == null ? Faults.NONE : faults,
              sink,
              transaction -> {});
    }
    return board;
  }

  /** Another chip takes this one's place, freshly powered. */
  void replaceChip() {
    earlierBoardsNanos += board == null ? 0 : board.now() + TRACE_TAIL_NANOS;
    board = null;
    sound = null;
    if (setup.bridge().simulated()) {
      disconnect();
    }
  }

  /** Virtual time passes in the simulator, and real time otherwise. */
  void pause(long nanos) throws InterruptedException {
    if (!rehearsal) {
      board().pause(nanos);
      TimeUnit.NANOSECONDS.sleep(setup.bridge().simulated() ? 0 : nanos);
    }
  }

  @Override
  public Supply supply() {
    return setup.supply();
  }

  @Override
  public OptionalInt clockHertz() {
    return clockHertz;
  }

  void clock(OptionalInt hertz) {
    clockHertz = hertz;
  }

  private void disconnect() {
    Bridge open = bridge;
    bridge = null;
    if (open != null) {
      earlierBridges = earlierBridges.plus(open.counters());
      open.close();
    }
  }

  void close() {
    closed = true;
    TraceFile file = trace;
    trace = null;
    try {
      disconnect();
    } finally {
      if (file != null) {
        file.finish(earlierBoardsNanos + (board == null ? 0 : board.now()) + TRACE_TAIL_NANOS);
      }
    }
  }
}
