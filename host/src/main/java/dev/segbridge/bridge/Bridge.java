package dev.segbridge.bridge;

import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.PinProgram;

/** An open bridge. Any failure is a {@code BridgeException}, after which it can only be closed. */
public interface Bridge extends AutoCloseable {

  /** Runs a program on the bridge's own pin numbers, and returns its samples. */
  Bits run(PinProgram program);

  /** The firmware's name and version, or the adapter's part number. */
  String firmware();

  LinkCounters counters();

  /** The time that a program spends on the link before it starts, where that is known. */
  default long transitNanos(PinProgram program) {
    return 0;
  }

  @Override
  void close();
}
