package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A bridge's pins with nothing connected to them, in simulated time. */
public final class UnconnectedPins implements VirtualBridge.Hardware {

  public interface Listener {
    void changed(int pin, Level level, long timeNanos);
  }

  private final Listener listener;
  private final Level[] levels = new Level[Pins.COUNT];
  private final List<Boolean> samples = new ArrayList<>();
  private long now;

  public UnconnectedPins(Listener listener) {
    this.listener = listener;
    Arrays.fill(levels, Level.RELEASED);
  }

  @Override
  public void drive(int pin, Level level) {
    if (levels[pin] != level) {
      levels[pin] = level;
      listener.changed(pin, level, now);
    }
  }

  @Override
  public void pause(long nanos) {
    now += nanos;
  }

  @Override
  public void sample(int pin) {
    samples.add(levels[pin] != Level.LOW);
  }

  @Override
  public Bits takeSamples() {
    Bits taken = Bits.of(samples);
    samples.clear();
    return taken;
  }
}
