package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.protocol.Payload;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Emulates a CH341A's UIO and SPI streams. It assumes the worst case that the known facts allow:
 * only the measured command takes time, and the chip holds only one reply.
 */
public final class FakeCh341 extends FakeDevice {
  private static final int SPI_CLOCK = 1 << 3;
  private static final int SPI_OUT = 1 << 5;

  /** It applies after the four transfers that open the bridge. */
  public boolean dropsLastSample;

  public volatile byte[] reply;

  /** Replies to an earlier program, which arrive only after the next one has sent a packet. */
  public final Queue<byte[]> lateReplies = new ConcurrentLinkedQueue<>();

  private final Latches pins;
  private boolean hasRun;
  private int levels;
  private int outputs;

  public FakeCh341(SimulatedBoard board) {
    this(Latches.of(board));
  }

  FakeCh341(Latches pins) {
    super(0x1A865512, 0x0304, 32, 0x82, 0x02);
    this.pins = pins;
  }

  /** Linux's spi-ch341 makes D0 to D5 outputs when it binds, with D3 low. */
  @Override
  void driverAttached() {
    packet(Payload.hex("AB B7 7F 20").bytes());
  }

  @Override
  int take(int endpoint, byte[] bytes) {
    int taken = 0;
    while (taken < bytes.length && reply == null) {
      int end = Math.min(bytes.length, taken + packetSize);
      packet(Arrays.copyOfRange(bytes, taken, end));
      taken = end;
      hasRun = true;
    }
    return taken;
  }

  private void packet(byte[] packet) {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    switch (packet[0] & 0xFF) {
      case 0xAB -> uio(packet, samples);
      case 0xA8 -> IntStream.range(1, packet.length).forEach(i -> samples.write(spi(packet[i])));
      // The I2C stream, which also sets the SPI's speed, does not move D0 to D7.
      case 0xAA -> {}
      default -> violations.add("a packet is not a known stream");
    }
    int length =
        samples.size() - (dropsLastSample && transfers.size() >= 4 && samples.size() > 1 ? 1 : 0);
    reply = length == 0 ? null : Arrays.copyOf(samples.toByteArray(), length);
  }

  private void uio(byte[] packet, ByteArrayOutputStream samples) {
    for (int i = 1; i < packet.length && packet[i] != 0x20; i++) {
      switch (packet[i] >> 6 & 3) {
        case 0 ->
            samples.write(IntStream.range(0, 8).filter(pins::isHigh).map(pin -> 1 << pin).sum());
        case 1 -> outputs = packet[i] & 0x3F;
        case 2 -> levels = packet[i] & 0x3F;
        default -> violations.add("the unmeasured delay command is used");
      }
      setLevels(levels);
      pins.pause((packet[i] & 0xC0) == 0x80 ? 750 : 0);
    }
  }

  /** Exchanges one byte in mode 0, with the lowest bit first. */
  private int spi(int out) {
    int in = 0;
    for (int bit = 0; bit < 8; bit++) {
      setLevels((levels & ~SPI_OUT) | ((out >> bit & 1) == 0 ? 0 : SPI_OUT));
      setLevels(levels | SPI_CLOCK);
      in |= pins.isHigh(7) ? 1 << bit : 0;
      setLevels(levels & ~SPI_CLOCK);
    }
    return in;
  }

  private void setLevels(int next) {
    levels = next;
    pins.drive(outputs & ~levels, outputs & levels);
  }

  @Override
  byte[] give(int endpoint, int most) {
    if (hasRun && !lateReplies.isEmpty()) {
      return lateReplies.poll();
    }
    byte[] bytes = hung() ? null : reply;
    reply = null;
    return bytes;
  }
}
