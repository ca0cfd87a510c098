package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.List;

/** One operation of a pin program. */
public sealed interface Op {

  void play(Pins pins);

  /** The same operation with each pin {@code n} replaced by {@code pins[n]}. */
  Op onPins(int[] pins);

  /** The same operation, but it releases a pin instead of driving it high. */
  default Op withOpenDrain() {
    return this;
  }

  record Drive(int pin, Level level) implements Op {
    @Override
    public void play(Pins pins) {
      pins.drive(pin, level);
    }

    @Override
    public Op onPins(int[] pins) {
      return new Drive(pins[pin], level);
    }

    @Override
    public Op withOpenDrain() {
      return level == Level.HIGH ? new Drive(pin, Level.RELEASED) : this;
    }
  }

  record Wait(int nanos) implements Op {
    @Override
    public void play(Pins pins) {
      pins.pause(nanos);
    }

    @Override
    public Op onPins(int[] pins) {
      return this;
    }
  }

  record Sample(int pin) implements Op {
    @Override
    public void play(Pins pins) {
      pins.sample(pin);
    }

    @Override
    public Op onPins(int[] pins) {
      return new Sample(pins[pin]);
    }
  }

  record ShiftOut(Clocking clocking, Bits bits) implements Op {
    @Override
    public void play(Pins pins) {
      for (int i = 0; i < bits.length(); i++) {
        clocking.write(pins, bits.get(i));
        if (i % 8 == 7) {
          clocking.acknowledge(pins);
        }
      }
    }

    @Override
    public Op onPins(int[] pins) {
      return new ShiftOut(clocking.onPins(pins), bits);
    }

    @Override
    public Op withOpenDrain() {
      return new ShiftOut(clocking.withOpenDrain(), bits);
    }
  }

  record ShiftIn(Clocking clocking, int count) implements Op {
    @Override
    public void play(Pins pins) {
      for (int i = 0; i < count; i++) {
        clocking.read(pins);
      }
    }

    @Override
    public Op onPins(int[] pins) {
      return new ShiftIn(clocking.onPins(pins), count);
    }

    @Override
    public Op withOpenDrain() {
      return new ShiftIn(clocking.withOpenDrain(), count);
    }
  }

  /** Sends characters of eight data bits and one stop bit, with no gap between them. */
  record Uart(int pin, boolean openDrain, Parity parity, int bitNanos, Bits data) implements Op {
    public enum Parity {
      NONE,
      ODD,
      EVEN
    }

    @Override
    public void play(Pins pins) {
      List<Boolean> line = new ArrayList<>();
      for (int character : data.wordsLsbFirst(8)) {
        line.add(false);
        for (int bit = 0; bit < 8; bit++) {
          line.add((character >> bit & 1) != 0);
        }
        if (parity != Parity.NONE) {
          line.add((Integer.bitCount(character) % 2 == 0) == (parity == Parity.ODD));
        }
        line.add(true);
      }
      pins.stream(pin, openDrain ? Level.RELEASED : Level.HIGH, Bits.of(line), bitNanos);
    }

    @Override
    public Op onPins(int[] pins) {
      return new Uart(pins[pin], openDrain, parity, bitNanos, data);
    }

    @Override
    public Op withOpenDrain() {
      return new Uart(pin, true, parity, bitNanos, data);
    }
  }
}
