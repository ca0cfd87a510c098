package dev.segbridge.session;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.PinProgram;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a bridge open. It opens the bridge at the first use, and again after a failure. */
final class BridgeConnection {
  private final Supplier<Bridge> opener;
  private @Nullable Bridge bridge;
  private LinkCounters earlierCounters = LinkCounters.ZERO;
  private String firmware = "";
  private boolean closed;

  BridgeConnection(Supplier<Bridge> opener) {
    this.opener = opener;
  }

  /** Returns the bridge, and opens it first if necessary. */
  synchronized Bridge open() {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
    if (bridge == null) {
      bridge = opener.get();
      firmware = bridge.firmware();
    }
    return bridge;
  }

  synchronized Bits run(PinProgram program) {
    try {
      return open().run(program);
    } catch (BridgeException failure) {
      disconnect();
      throw failure;
    }
  }

  synchronized boolean isConnected() {
    return bridge != null;
  }

  synchronized String firmware() {
    return firmware;
  }

  /** The totals of every bridge that this connection has opened. */
  synchronized LinkCounters counters() {
    return bridge == null ? earlierCounters : earlierCounters.plus(bridge.counters());
  }

  /** Closes the bridge. The next use opens it again. */
  synchronized void disconnect() {
    Bridge open = bridge;
    bridge = null;
    if (open != null) {
      earlierCounters = earlierCounters.plus(open.counters());
      open.close();
    }
  }

  /** Closes the bridge permanently. */
  synchronized void close() {
    closed = true;
    disconnect();
  }
}
