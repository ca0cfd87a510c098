package dev.segbridge.station.shift;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.protocol.Pins;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.session.Warnings;
import dev.segbridge.station.FixtureStatus;
import dev.segbridge.station.Station;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A bridge whose wires lead to a unit that can be changed. It notes which units were on the wires
 * while they were driven. The station learns nothing from it but the levels of its pins.
 */
final class PhysicalFixture extends BridgeKind {
  static final Panel PANEL = Panels.load("pdc-6x1");

  private static final int START_PIN = 7;

  /** The station needs three equal readings. When it takes a fourth, it has acted on them. */
  private static final int READINGS_TO_SETTLE = 4;

  private final String pinOverrides;
  private final Wiring wiring = wire(PANEL.chip(), "", Supply.UNKNOWN);
  private final Set<Unit> driven = new HashSet<>();
  private final CompletableFuture<Void> pluggedIn = new CompletableFuture<>();
  private Unit unit;
  private SimulatedBoard board;
  private boolean lidClosed;
  private int readingsOfLid;

  PhysicalFixture(boolean hasLid) {
    pinOverrides = hasLid ? "START=D" + START_PIN : "";
    load(Unit.NONE);
  }

  Setup setup(int number) {
    return new Setup(
        new BridgeSpec(name() + ":" + number, false, this, ""),
        PANEL,
        pinOverrides,
        Supply.UNKNOWN,
        OptionalInt.empty(),
        false,
        Optional.empty(),
        new Warnings(warning -> {}));
  }

  /** Lets the bridges open in order, because the first that is online gets the first unit. */
  static void plugIn(Station station) throws InterruptedException {
    for (FixtureStatus fixture : station.status().fixtures()) {
      ((PhysicalFixture) fixture.bridge().kind()).pluggedIn.complete(null);
      station.await(() -> station.status().fixtures().get(fixture.number() - 1).tried());
    }
  }

  /** Replaces the unit. The new one is freshly powered. */
  synchronized void load(Unit next) {
    unit = next;
    board =
        new SimulatedBoard(
            wiring,
            PANEL.settings(),
            Faults.parse(next.condition().faults, PANEL),
            (time, levels) -> {},
            transaction -> {});
  }

  /** Moves the lid, if there is one, and waits until the station has noticed. */
  synchronized void setLid(boolean closed) throws InterruptedException {
    if (!pinOverrides.isEmpty()) {
      readingsOfLid = closed == lidClosed ? readingsOfLid : 0;
      lidClosed = closed;
      while (readingsOfLid < READINGS_TO_SETTLE) {
        wait();
      }
    }
  }

  synchronized boolean isLidClosed() {
    return lidClosed;
  }

  synchronized Unit unit() {
    return unit;
  }

  /** What a person sees lit. */
  synchronized Set<Cell> glass() {
    Set<Cell> lit = PANEL.cells();
    lit.retainAll(board.visible(lit));
    return lit;
  }

  /** The units that have been driven since the last call. */
  synchronized Set<Unit> takeDriven() {
    Set<Unit> units = Set.copyOf(driven);
    driven.clear();
    return units;
  }

  private synchronized Bits play(PinProgram program) {
    List<Boolean> samples = new ArrayList<>();
    program.play(
        new Pins() {
          @Override
          public void drive(int pin, Level level) {
            board.drive(pin, level);
            if (level == Level.LOW) {
              driven.add(unit);
            }
          }

          @Override
          public void pause(long nanos) {
            board.pause(nanos);
          }

          @Override
          public void sample(int pin) {
            samples.add(pin == START_PIN ? !lidClosed : board.isHigh(pin));
            readingsOfLid += pin == START_PIN ? 1 : 0;
          }
        });
    notifyAll();
    return Bits.of(samples);
  }

  @Override
  public String name() {
    return "model";
  }

  @Override
  public Map<String, Integer> pins() {
    return numbered("D", 2, 7);
  }

  @Override
  protected List<String> defaultPins(ChipType chip) {
    return List.of("D2", "D3", "D4", "D5");
  }

  @Override
  public String voltages(Supply supply) {
    return "The model suits every supply.";
  }

  @Override
  public Bridge open(String argument, Wiring asked) {
    pluggedIn.join();
    return new Bridge() {
      @Override
      public Bits run(PinProgram program) {
        return play(program);
      }

      @Override
      public String firmware() {
        return name();
      }

      @Override
      public LinkCounters counters() {
        return LinkCounters.ZERO;
      }

      @Override
      public void close() {}
    };
  }
}
