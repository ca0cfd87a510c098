package dev.segbridge.bridge.ftdi;

import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.usb.Chunk;
import dev.segbridge.bridge.usb.UsbBridge;
import dev.segbridge.bridge.usb.UsbPart;
import dev.segbridge.bridge.usb.UsbPipe;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A bridge on one MPSSE port. A program takes one bulk OUT transfer, and one IN if it samples. */
final class FtdiBridge extends UsbBridge {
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

  private final int port;
  private final int packetSize;
  private final boolean openDrain;
  private final MpsseCompiler compiler;

  FtdiBridge(UsbPipe pipe, int port, Wiring wiring) {
    super(pipe);
    this.port = port;
    packetSize = pipe.packetSize(in());
    boolean otherVoltage = wiring.supply().differsFrom(Supply.LOW_3V3);
    // A shift cannot switch a pin's direction, so it needs the FT232H's own open-drain mask.
    boolean masked = otherVoltage && !wiring.chip().hasClock() && pipe.part() == UsbPart.FT232H;
    openDrain = otherVoltage && !masked;
    compiler = new MpsseCompiler();
    control(RESET, 0);
    control(LATENCY_TIMER, LATENCY_MILLIS);
    control(EVENT_CHARACTER, 0);
    control(ERROR_CHARACTER, 0);
    control(BIT_MODE, 0);
    // Every pin starts as an input. Bulk data sent before this request would go out as UART data.
    control(BIT_MODE, MPSSE);
    control(RESET, PURGE_COMMANDS);
    control(RESET, PURGE_REPLIES);
    compiler.setUp(pipe.part() == UsbPart.FT232H, masked ? 1 << wiring.dataPin() : 0);
    waitUntilIdle();
  }

  private void control(int request, int value) {
    pipe.control(request, value, port + 1);
  }

  private int in() {
    return 0x81 + 2 * port;
  }

  @Override
  public Bits run(PinProgram program) {
    if (program.isEmpty()) {
      waitUntilIdle();
    }
    (openDrain ? program.map(Op::withOpenDrain) : program).play(compiler);
    List<Boolean> samples = new ArrayList<>();
    for (Chunk chunk : compiler.take()) {
      byte[] reply = exchange(chunk);
      chunk.addSamples(reply, samples);
    }
    return Bits.of(samples);
  }

  /**
   * Waits until all queued commands have run. It sends an invalid command, which the chip echoes.
   * The echo also shows that replies still match their requests.
   */
  private void waitUntilIdle() {
    byte[] echo = exchange(compiler.syncChunk());
    if (!Arrays.equals(echo, MpsseCompiler.SYNC_ECHO.bytes())) {
      throw pipe.failure("Its MPSSE is out of step. Unplug it, and plug it in again.");
    }
  }

  private byte[] exchange(Chunk chunk) {
    pipe.write(0x02 + 2 * port, chunk.commands().bytes(), chunk.nanos());
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    // A packet with only status bytes means "no data yet", so libusb's own timeout never fires.
    long deadline = pipe.deadline();
    while (reply.size() < chunk.sampledPins().size()) {
      byte[] packets = pipe.read(in(), READ_BYTES, deadline);
      for (int at = 0; at + STATUS_BYTES < packets.length; at += packetSize) {
        reply.write(
            packets, at + STATUS_BYTES, Math.min(packetSize, packets.length - at) - STATUS_BYTES);
      }
    }
    if (reply.size() > chunk.sampledPins().size()) {
      throw pipe.failure("It sent more than it was asked for. Unplug it, and plug it in again.");
    }
    return reply.toByteArray();
  }

  @Override
  protected void release() {
    compiler.releaseAll();
    waitUntilIdle();
    control(BIT_MODE, 0);
  }
}
