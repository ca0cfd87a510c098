package dev.segbridge.bridge.usb;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates how long an adapter may still be busy: with the last write, and with as many earlier
 * commands as its FIFO can hold.
 */
final class Backlog {
  /** The size of the FT2232H's FIFO, which is the largest. */
  private static final int FIFO_BYTES = 4096;

  private record Write(int bytes, long nanos) {}

  private final Deque<Write> writes = new ArrayDeque<>();
  private long bytes;
  private long nanos;

  void add(int length, long workNanos) {
    while (!writes.isEmpty() && bytes - writes.getFirst().bytes() >= FIFO_BYTES) {
      Write done = writes.removeFirst();
      bytes -= done.bytes();
      nanos -= done.nanos();
    }
    writes.add(new Write(length, workNanos));
    bytes += length;
    nanos += workNanos;
  }

  long nanos() {
    return nanos;
  }
}
