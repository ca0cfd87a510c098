package dev.segbridge.session;

import dev.segbridge.bridge.Wiring;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import java.util.List;
import java.util.function.Consumer;

/** Makes the programs that switch a unit's supply, and remembers the state of POWER. */
final class PowerSwitch {
  /** The time for the supply to rise before a wire is driven. */
  private static final int RISE_NANOS = 50_000_000;

  /** Each wire has this time to rise before the next pin is released. */
  private static final int RELEASE_NANOS = 5_000;

  private enum State {
    OFF,
    ON,
    /** The bridge failed while POWER was on. It keeps its pins unless it was reset. */
    UNKNOWN
  }

  private final Wiring wiring;
  private State state = State.OFF;

  PowerSwitch(Wiring wiring) {
    this.wiring = wiring;
  }

  /** Passes the program that switches POWER on to {@code send}, unless it is on already. */
  void switchOn(Consumer<PinProgram> send) {
    if (wiring.power().isPresent() && state != State.ON) {
      state = State.UNKNOWN;
      send.accept(
          PinProgram.of(
              new Op.Drive(wiring.power().getAsInt(), Level.LOW), new Op.Wait(RISE_NANOS)));
      state = State.ON;
    }
  }

  /** Releases every wire of the chip, and then POWER if there is one. */
  void switchOff(Consumer<PinProgram> send) {
    PinProgram.Builder program = new PinProgram.Builder();
    wiring.pins().forEach(pin -> program.drive(pin, Level.RELEASED).hold(RELEASE_NANOS));
    wiring.power().ifPresent(pin -> program.drive(pin, Level.RELEASED));
    send.accept(program.build());
    // A USB bridge may only have queued the program. An empty one returns when that has run.
    send.accept(new PinProgram(List.of()));
    state = State.OFF;
  }

  /** Makes the next program switch POWER on again. */
  void forgetState() {
    state = state == State.OFF ? State.OFF : State.UNKNOWN;
  }

  boolean mayBeOn() {
    return state != State.OFF;
  }
}
