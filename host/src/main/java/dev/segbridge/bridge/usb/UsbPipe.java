package dev.segbridge.bridge.usb;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.SegbridgeException;
import dev.segbridge.protocol.LinkCounters;
import java.util.function.Function;
import java.util.function.Supplier;

/** One open port of an adapter. Any failed transfer is a {@code BridgeException}. */
public final class UsbPipe {
  private static final int TIMEOUT_MILLIS = 1_000;
  private static final int OFFER_MILLIS = 25;

  private final UsbAdapter adapter;
  private final UsbHandle handle;
  private final Backlog backlog = new Backlog();
  private boolean failed;
  private long requests;
  private long timeouts;
  private long bytesSent;
  private long bytesReceived;

  UsbPipe(UsbAdapter adapter, Supplier<UsbHandle> opener) {
    this.adapter = adapter;
    handle = call(opener);
  }

  public UsbPart part() {
    return adapter.part();
  }

  /**
   * Returns when the adapter has queued the bytes. {@code workNanos} is how long they take to run.
   */
  public void write(byte[] bytes, long workNanos) {
    requests++;
    backlog.add(bytes.length, workNanos);
    if (!send(bytes, millisUntil(deadline()))) {
      throw timedOut();
    }
  }

  /**
   * Writes one packet to an adapter that may refuse it until its old replies have been read. Those
   * replies are discarded.
   */
  public void writeAfterStaleReplies(byte[] packet, int replyBytes) {
    requests++;
    for (int offers = TIMEOUT_MILLIS / OFFER_MILLIS; offers > 0; offers--) {
      if (send(packet, OFFER_MILLIS)) {
        return;
      }
      receive(replyBytes, OFFER_MILLIS);
    }
    throw timedOut();
  }

  /** The time by which the adapter must have answered everything that was written. */
  public long deadline() {
    return System.nanoTime() + 2 * backlog.nanos() + TIMEOUT_MILLIS * 1_000_000L;
  }

  /** Returns at least one byte. */
  public byte[] read(int wanted, long deadline) {
    do {
      byte[] bytes = receive(wanted, millisUntil(deadline));
      if (bytes.length > 0) {
        return bytes;
      }
    } while (deadline - System.nanoTime() > 0);
    throw timedOut();
  }

  private boolean send(byte[] bytes, int millis) {
    int taken = call(() -> handle.write(bytes, millis));
    bytesSent += taken;
    return taken == bytes.length;
  }

  private byte[] receive(int wanted, int millis) {
    byte[] bytes = call(() -> handle.read(wanted, millis));
    bytesReceived += bytes.length;
    return bytes;
  }

  /** The result is never zero, because libusb and D2XX read zero as "no timeout". */
  private static int millisUntil(long deadline) {
    long millis = (deadline - System.nanoTime()) / 1_000_000;
    return (int) Math.max(1, Math.min(millis, Integer.MAX_VALUE));
  }

  private <T> T call(Supplier<T> library) {
    try {
      return library.get();
    } catch (UsbFailure failure) {
      failed = true;
      throw new BridgeException(adapter.place() + ": " + failure.getMessage(), failure);
    }
  }

  private BridgeException timedOut() {
    timeouts++;
    return failure(UsbErrors.TIMED_OUT);
  }

  public BridgeException failure(String why) {
    failed = true;
    return new BridgeException(adapter.place() + ": " + why);
  }

  boolean hasFailed() {
    return failed;
  }

  /** Makes a bridge that uses this pipe. If that fails, it closes the pipe. */
  public Bridge into(Function<UsbPipe, Bridge> maker) {
    try {
      return maker.apply(this);
    } catch (SegbridgeException failure) {
      close(false);
      throw failure;
    }
  }

  public LinkCounters counters() {
    return new LinkCounters(requests, 0, timeouts, 0, bytesSent, bytesReceived);
  }

  /** After a failure, an FTDI part always leaves MPSSE mode, which ends any unfinished command. */
  void close(boolean restore) {
    handle.close(restore || (failed && part() != UsbPart.CH341A));
  }
}
