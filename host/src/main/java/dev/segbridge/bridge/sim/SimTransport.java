package dev.segbridge.bridge.sim;

import dev.segbridge.protocol.Transport;
import dev.segbridge.protocol.VirtualBridge;
import java.io.ByteArrayOutputStream;

/** The link to a virtual bridge. It takes no time, and its timeouts run on its own clock. */
public final class SimTransport implements Transport {
  private final VirtualBridge bridge;
  private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
  private long now;

  public SimTransport(VirtualBridge.Hardware hardware) {
    bridge = new VirtualBridge(hardware, VirtualBridge.LIMITS);
  }

  @Override
  public void write(byte[] bytes) {
    replies.writeBytes(bridge.receive(bytes));
  }

  @Override
  public byte[] read(long timeoutNanos) {
    byte[] bytes = replies.toByteArray();
    replies.reset();
    now += bytes.length == 0 ? timeoutNanos : 0;
    return bytes;
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public long byteNanos() {
    return 0;
  }
}
