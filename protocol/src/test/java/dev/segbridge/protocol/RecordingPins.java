package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pins on virtual time that list their edges, and read from a script. */
final class RecordingPins implements VirtualBridge.Hardware {
  final List<String> edges = new ArrayList<>();
  private final Level[] levels = new Level[Pins.COUNT];
  private final List<Boolean> samples = new ArrayList<>();
  private long now;

  RecordingPins() {
    Arrays.fill(levels, Level.RELEASED);
  }

  @Override
  public void drive(int pin, Level level) {
    if (levels[pin] != level) {
      edges.add(now + ":" + pin + level.name().charAt(0));
    }
    levels[pin] = level;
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
