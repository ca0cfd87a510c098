package dev.segbridge.session;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.FramedBridge;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimTransport;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.driver.Bus;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.PinProgram;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Sends each program of a driver to the bridge, and then to the models that follow the chip. */
final class SessionBus implements Bus {
  private final Setup setup;
  private final Wiring wiring;
  private final boolean dryRun;
  private final BridgeConnection connection = new BridgeConnection(this::openBridge);
  private final TraceRecorder trace;

  /** In the simulator, this is the unit itself. With a real bridge, it repeats what was sent. */
  private final UnitModel unit;

  /**
   * What a fault-free unit would show. It is the same object as {@link #unit} unless faults are
   * simulated.
   */
  private final UnitModel reference;

  private OptionalInt clockHertz;

  /** A dry run checks the setup as usual, but opens nothing and sends nothing. */
  SessionBus(Setup setup, boolean dryRun) {
    this.setup = setup;
    this.dryRun = dryRun;
    wiring = setup.wiring();
    clockHertz = setup.clockHertz();
    trace = new TraceRecorder(setup, !dryRun);
    Optional<Faults> faults = setup.faults().filter(checked -> !dryRun);
    Settings settings = setup.panel().settings();
    unit = new UnitModel(wiring, settings, faults.orElse(Faults.NONE), trace::startUnit);
    reference =
        faults.isEmpty()
            ? unit
            : new UnitModel(wiring, settings, Faults.NONE, () -> (time, levels) -> {});
  }

  private Bridge openBridge() {
    // The board comes first, so that a bad trace file is refused before any pin moves.
    SimulatedBoard board = unit.board();
    BridgeSpec spec = setup.bridge();
    return spec.simulated()
        ? new FramedBridge(spec.text(), new SimTransport(board), () -> {})
        : spec.kind().open(spec.argument(), wiring);
  }

  @Override
  public Bits run(PinProgram program) {
    PinProgram placed = wiring.place(program);
    if (dryRun) {
      return reference.play(placed);
    }
    Bits samples = connection.run(placed);
    // The simulator has already played the program on the unit.
    if (!setup.bridge().simulated() || reference != unit) {
      reference.play(placed);
    }
    return samples;
  }

  /** Measures a program on the bridge alone, because running the reference model would add time. */
  long time(PinProgram program) {
    PinProgram placed = wiring.place(program);
    Bridge bridge = connection.open();
    long start = bridge.transitNanos(placed) + nanoTime();
    bridge.run(placed);
    return nanoTime() - start;
  }

  BridgeConnection connection() {
    return connection;
  }

  SimulatedBoard unit() {
    return unit.board();
  }

  SimulatedBoard reference() {
    return reference.board();
  }

  /** Virtual time in the simulator, and real time otherwise. */
  long nanoTime() {
    return setup.bridge().simulated() ? unit().now() : System.nanoTime();
  }

  /** Waits in virtual time in the simulator, and in real time otherwise. */
  void pause(long nanos) throws InterruptedException {
    if (!dryRun) {
      unit().pause(nanos);
      TimeUnit.NANOSECONDS.sleep(setup.bridge().simulated() ? 0 : nanos);
    }
  }

  /** Starts again with another chip that has just been powered. */
  void replaceChip() {
    unit.elapsedNanos().ifPresent(trace::endUnit);
    unit.discard();
    reference.discard();
    if (setup.bridge().simulated()) {
      connection.disconnect();
    }
  }

  @Override
  public void warn(String warning) {
    setup.warningOutput().add(warning);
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

  void close() {
    try {
      connection.close();
    } finally {
      trace.finish(unit.elapsedNanos().orElse(0));
    }
  }
}
