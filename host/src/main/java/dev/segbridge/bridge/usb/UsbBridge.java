package dev.segbridge.bridge.usb;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.protocol.LinkCounters;

/** A bridge on a USB adapter that needs no firmware. */
public abstract class UsbBridge implements Bridge {
  protected final UsbPipe pipe;

  protected UsbBridge(UsbPipe pipe) {
    this.pipe = pipe;
  }

  /**
   * Waits for all queued commands, then releases the wires. They are high when idle, so this causes
   * no edge.
   */
  protected abstract void release();

  /** Whether the adapter can go back to its earlier mode and driver without driving a wire. */
  protected abstract boolean mayRestore();

  @Override
  public final String firmware() {
    return pipe.part().name();
  }

  @Override
  public final LinkCounters counters() {
    return pipe.counters();
  }

  @Override
  public final void close() {
    try {
      if (!pipe.hasFailed()) {
        release();
      }
    } finally {
      pipe.close(mayRestore());
    }
  }
}
