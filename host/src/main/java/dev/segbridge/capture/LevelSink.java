package dev.segbridge.capture;

/** Receives the levels of some wires each time that they change. Bit n is wire n. */
public interface LevelSink {
  void levels(long timeNanos, int levels);
}
