package dev.segbridge.bridge.usb;

import java.io.ByteArrayOutputStream;
import org.usb4java.Device;

/** One MPSSE port through libusb. This class does the work that D2XX does on Windows. */
final class LibusbFtdiHandle extends LibusbHandle {
  private static final int RESET = 0x00;
  private static final int EVENT_CHARACTER = 0x06;
  private static final int ERROR_CHARACTER = 0x07;
  private static final int LATENCY_TIMER = 0x09;
  private static final int BIT_MODE = 0x0B;
  private static final int MPSSE = 0x0200;
  private static final int PURGE_COMMANDS = 1;
  private static final int PURGE_REPLIES = 2;
  private static final int LATENCY_MILLIS = 16;

  /** Each packet within a transfer starts with this many bytes of modem status. */
  private static final int STATUS_BYTES = 2;

  private static final int READ_BYTES = 512;

  private final int index;
  private final int packetSize;

  LibusbFtdiHandle(Device device, int port) {
    super(device, port, 0x81 + 2 * port, 0x02 + 2 * port);
    index = port + 1;
    try {
      packetSize = packetSize();
      check(control(RESET, 0, index));
      check(control(LATENCY_TIMER, LATENCY_MILLIS, index));
      check(control(EVENT_CHARACTER, 0, index));
      check(control(ERROR_CHARACTER, 0, index));
      // Every pin starts as an input. Like OpenOCD, we do not pass through UART mode on the way.
      check(control(BIT_MODE, MPSSE, index));
      check(control(RESET, PURGE_COMMANDS, index));
      check(control(RESET, PURGE_REPLIES, index));
    } catch (UsbFailure failure) {
      close(true);
      throw failure;
    }
  }

  /** A packet with only status bytes means "no data yet", so the result may be empty early. */
  @Override
  public byte[] read(int wanted, int millis) {
    byte[] packets = super.read(READ_BYTES, millis);
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    for (int at = 0; at + STATUS_BYTES < packets.length; at += packetSize) {
      reply.write(
          packets, at + STATUS_BYTES, Math.min(packetSize, packets.length - at) - STATUS_BYTES);
    }
    return reply.toByteArray();
  }

  @Override
  public void close(boolean restore) {
    if (restore) {
      control(BIT_MODE, 0, index);
    }
    super.close(restore);
  }
}
