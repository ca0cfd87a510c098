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
  /** In UART mode, AD2 and AD4 are the outputs RTS# and DTR#. */
  private static final int UART_OUTPUTS = 1 << 2 | 1 << 4;

  private final boolean wiredToUartOutput;
  private final boolean openDrain;
  private final MpsseCompiler compiler;

  FtdiBridge(UsbPipe pipe, Wiring wiring) {
    super(pipe);
    wiredToUartOutput = wiring.allPins().stream().anyMatch(pin -> (UART_OUTPUTS >> pin & 1) != 0);
    boolean otherVoltage = wiring.supply().differsFrom(Supply.LOW_3V3);
    // A shift cannot switch a pin's direction, so it needs the FT232H's own open-drain mask.
    boolean masked = otherVoltage && !wiring.chip().hasClock() && pipe.part() == UsbPart.FT232H;
    openDrain = otherVoltage && !masked;
    compiler = new MpsseCompiler();
    compiler.setUp(pipe.part() == UsbPart.FT232H, masked ? 1 << wiring.dataPin() : 0);
    waitUntilIdle();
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
    pipe.write(chunk.commands().bytes(), chunk.nanos());
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    long deadline = pipe.deadline();
    while (reply.size() < chunk.sampledPins().size()) {
      reply.writeBytes(pipe.read(chunk.sampledPins().size() - reply.size(), deadline));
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
  }

  @Override
  protected boolean mayRestore() {
    return !wiredToUartOutput && (compiler.everDriven() & UART_OUTPUTS) == 0;
  }
}
