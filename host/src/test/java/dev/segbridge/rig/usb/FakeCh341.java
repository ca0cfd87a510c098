package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Emulates a CH341A's UIO stream. It assumes the worst case that the known facts allow: only the
 * measured command takes time, and the chip holds only one reply.
 */
public final class FakeCh341 extends FakeDevice {
  public boolean dropsLastSample;
  public volatile byte[] reply;
  private final SimulatedBoard board;
  private int levels;
  private int outputs;

  public FakeCh341(SimulatedBoard board) {
    super(0x1A865512, 0x0304, 32, 0x82, 0x02);
    this.board = board;
  }

  @Override
  int take(int endpoint, byte[] bytes) {
    int taken = 0;
    while (taken < bytes.length && reply == null) {
      int end = Math.min(bytes.length, taken + packetSize);
      packet(Arrays.copyOfRange(bytes, taken, end));
      taken = end;
    }
    return taken;
  }

  private void packet(byte[] packet) {
    if (packet[0] != (byte) 0xAB) {
      violations.add("a packet is not a UIO stream");
    }
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    for (int i = 1; i < packet.length && packet[i] != 0x20; i++) {
      switch (packet[i] >> 6 & 3) {
        case 0 ->
            samples.write(IntStream.range(0, 8).filter(board::isHigh).map(pin -> 1 << pin).sum());
        case 1 -> outputs = packet[i] & 0x3F;
        case 2 -> levels = packet[i] & 0x3F;
        default -> violations.add("the unmeasured delay command is used");
      }
      Latches.drive(board, outputs & ~levels, outputs & levels);
      board.pause((packet[i] & 0xC0) == 0x80 ? 750 : 0);
    }
    reply =
        samples.size() == 0
            ? null
            : Arrays.copyOf(
                samples.toByteArray(),
                samples.size() - (dropsLastSample && samples.size() > 1 ? 1 : 0));
  }

  @Override
  byte[] give(int endpoint, int most) {
    byte[] bytes = hung() ? null : reply;
    reply = null;
    return bytes;
  }
}
