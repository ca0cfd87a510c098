package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;

/** Emulates an FTDI high-speed part: an MPSSE with its requests, two FIFOs and status bytes. */
public final class FakeFtdi extends FakeDevice {
  public final Mpsse engine;

  /** The most reply bytes that one transfer returns. */
  public int shortReads = Integer.MAX_VALUE;

  public final AtomicInteger returnsToUart = new AtomicInteger();

  private final int fifo;
  private final int port;
  private final Deque<Integer> commands = new ArrayDeque<>();
  private final Deque<Integer> replies = new ArrayDeque<>();
  private boolean mpsse;
  private int pollsSinceReply;

  private FakeFtdi(
      int id,
      int release,
      int packetSize,
      int fifo,
      int port,
      SimulatedBoard board,
      Integer... endpoints) {
    super(id, release, packetSize, endpoints);
    this.fifo = fifo;
    this.port = port;
    engine = new Mpsse(board, fifo == 1024, violations);
    serial = "FT" + Integer.toHexString(release);
  }

  public static FakeFtdi ft232h(SimulatedBoard board, int packetSize) {
    return new FakeFtdi(0x04036014, 0x0900, packetSize, 1024, 0, board, 0x81, 0x02);
  }

  /** The chip is wired to {@code port}: 0 for A, 1 for B. */
  public static FakeFtdi ft2232h(SimulatedBoard board, int port) {
    return new FakeFtdi(0x04036010, 0x0700, 512, 4096, port, board, 0x81, 0x02, 0x83, 0x04);
  }

  public static FakeFtdi ft4232h(SimulatedBoard board) {
    return new FakeFtdi(
        0x04036011, 0x0800, 512, 2048, 0, board, 0x81, 0x02, 0x83, 0x04, 0x85, 0x06, 0x87, 0x08);
  }

  @Override
  byte[] vendor(int request, int value, int index) {
    if (request == 0x91 || request == 0x92 || (request == 0x0B && Math.max(index, 1) != port + 1)) {
      violations.add("request " + request + " to port " + index);
    }
    if ((request == 0x00 && value != 2) || request == 0x0B) {
      if (!commands.isEmpty()) {
        violations.add(commands.size() + " queued bytes were thrown away");
      }
      commands.clear();
    }
    if (request == 0x00 && value != 1) {
      replies.clear();
    }
    if (request == 0x0B) {
      mpsse = value >> 8 == 2;
      engine.reset(mpsse ? value & 0xFF : 0);
      if (value >> 8 == 0) {
        returnsToUart.incrementAndGet();
        engine.driveAsUart(false);
      }
    }
    return request == 0x0A ? new byte[] {16} : new byte[] {0x32, 0x60};
  }

  /** A new serial port is opened by whatever looks for modems, such as ModemManager. */
  @Override
  void driverAttached() {
    if (!mpsse) {
      engine.driveAsUart(true);
    }
  }

  /** Commands run as late as possible, so a client that does not wait for them loses them. */
  @Override
  int take(int endpoint, byte[] bytes) {
    if (!mpsse || endpoint != 0x02 + 2 * port) {
      violations.add("bulk data left as UART traffic");
      return bytes.length;
    }
    int taken = 0;
    while (taken < bytes.length && (commands.size() < fifo || step())) {
      commands.add(bytes[taken++] & 0xFF);
    }
    return taken;
  }

  private boolean step() {
    return replies.size() < fifo && engine.step(commands, replies);
  }

  /** Without a flush, a reply waits for the latency timer, which here is three polls. */
  @Override
  byte[] give(int endpoint, int most) {
    boolean working = !hung();
    while (working) {
      working = step();
    }
    if (!engine.flush && replies.size() < packetSize - 2 && ++pollsSinceReply < 3) {
      return null;
    }
    pollsSinceReply = 0;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int budget = shortReads;
    do {
      out.writeBytes(new byte[] {0x32, 0x60});
      for (int room = packetSize - 2;
          room > 0 && budget > 0 && !replies.isEmpty();
          room--, budget--) {
        out.write(replies.poll());
      }
    } while (out.size() % packetSize == 0 && out.size() < most);
    engine.flush &= !replies.isEmpty();
    return out.toByteArray();
  }
}
