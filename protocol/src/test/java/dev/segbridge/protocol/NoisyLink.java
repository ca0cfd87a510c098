package dev.segbridge.protocol;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Random;

/** A link to a virtual bridge in simulated time. It corrupts the bytes that a test chooses. */
public final class NoisyLink implements Transport {
  private static final long BYTE_NANOS = 10_000;

  enum Fault {
    NONE,
    DROP,
    DUPLICATE,
    FLIP,
    /** The rest of the frame is lost. */
    TRUNCATE,
    /** The rest of the frame comes 300 ms late, and all that follows waits behind it. */
    DELAY,
    /** The frame arrives intact, and then arrives a second time. */
    ECHO
  }

  interface Noise {
    Fault at(boolean toBridge, int frame, int position);
  }

  private record Arrival(long time, byte value) {}

  final RecordingPins pins = new RecordingPins();
  Noise noise = (toBridge, frame, position) -> Fault.NONE;
  private final Deque<Arrival> toBridge = new ArrayDeque<>();
  private final Deque<Arrival> toHost = new ArrayDeque<>();
  private VirtualBridge bridge = new VirtualBridge(pins.loose, VirtualBridge.LIMITS);
  private int requests;
  private int replies;
  private long now;

  /** An adapter's latency timer: replies are held until its next tick. */
  long tickNanos = 1;

  /** Drops, duplicates or corrupts one byte in {@code odds}, in each direction. */
  static Noise random(long seed, int odds) {
    Random random = new Random(seed);
    return (toBridge, frame, position) ->
        random.nextInt(odds) > 0 ? Fault.NONE : Fault.values()[1 + random.nextInt(3)];
  }

  void resetBridge() {
    bridge = new VirtualBridge(pins.loose, VirtualBridge.LIMITS);
  }

  /** Sets the noise, and numbers the frames from 0 again. */
  void setNoise(Noise next) {
    noise = next;
    requests = 0;
    replies = 0;
  }

  @Override
  public void write(byte[] bytes) {
    carry(bytes, true, requests++, now);
  }

  private void carry(byte[] bytes, boolean towardsBridge, int frame, long from) {
    Deque<Arrival> wire = towardsBridge ? toBridge : toHost;
    long time = wire.isEmpty() ? from : Math.max(from, wire.getLast().time());
    boolean echo = false;
    for (int position = 0; position < bytes.length; position++) {
      Fault fault = noise.at(towardsBridge, frame, position);
      if (fault == Fault.TRUNCATE) {
        return;
      }
      echo |= fault == Fault.ECHO;
      time += BYTE_NANOS + (fault == Fault.DELAY ? 300_000_000 : 0);
      int copies = fault == Fault.DROP ? 0 : fault == Fault.DUPLICATE ? 2 : 1;
      byte value =
          (byte) (bytes[position] ^ (fault == Fault.FLIP ? 1 << ((position + frame) % 8) : 0));
      wire.addAll(Collections.nCopies(copies, new Arrival(time, value)));
    }
    for (int position = 0; echo && position < bytes.length; position++) {
      wire.add(new Arrival(time + (position + 1) * BYTE_NANOS, bytes[position]));
    }
  }

  @Override
  public byte[] read(long timeoutNanos) {
    long deadline = now + timeoutNanos;
    while (!toBridge.isEmpty() && toBridge.peek().time() <= deadline && toHost.isEmpty()) {
      Arrival arrival = toBridge.poll();
      byte[] reply = bridge.receive(new byte[] {arrival.value()});
      if (reply.length > 0) {
        carry(reply, false, replies++, (arrival.time() / tickNanos + 1) * tickNanos);
      }
    }
    boolean arrives = !toHost.isEmpty() && toHost.peek().time() <= deadline;
    now = arrives ? Math.max(now, toHost.peek().time()) : deadline;
    return arrives ? new byte[] {toHost.poll().value()} : new byte[0];
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public long byteNanos() {
    return BYTE_NANOS;
  }

  void idle(long nanos) {
    now += nanos;
  }
}
