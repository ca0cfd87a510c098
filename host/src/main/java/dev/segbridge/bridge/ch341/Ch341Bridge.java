package dev.segbridge.bridge.ch341;

import dev.segbridge.bridge.usb.Chunk;
import dev.segbridge.bridge.usb.UsbBridge;
import dev.segbridge.bridge.usb.UsbPipe;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.PinProgram;
import java.util.ArrayList;
import java.util.List;

/** A bridge that drives a CH341A's pins with its UIO stream commands. */
final class Ch341Bridge extends UsbBridge {
  private static final int OUT = 0x02;
  private static final int IN = 0x82;
  private static final int MAX_STALE_PACKETS = 16;

  private final UioCompiler compiler = new UioCompiler();

  Ch341Bridge(UsbPipe pipe) {
    super(pipe);
    // Read and discard old replies, since the chip has no command to clear them. A reply left by a
    // killed program would be taken as the answer to our first request, and so on.
    int stale = 0;
    while (stale < MAX_STALE_PACKETS && pipe.dropStale(IN, UioCompiler.PACKET_BYTES)) {
      stale++;
    }
    compiler.setUp();
    waitUntilIdle();
  }

  @Override
  public Bits run(PinProgram program) {
    if (program.isEmpty()) {
      waitUntilIdle();
    }
    program.play(compiler);
    return send();
  }

  /** Waits until all queued commands have run, by reading a sample that is queued after them. */
  private void waitUntilIdle() {
    compiler.sample(0);
    send();
  }

  private Bits send() {
    List<Boolean> samples = new ArrayList<>();
    for (Chunk chunk : compiler.take()) {
      pipe.write(OUT, chunk.commands().bytes(), chunk.nanos());
      int wanted = chunk.sampledPins().size();
      byte[] reply =
          wanted == 0 ? new byte[0] : pipe.read(IN, UioCompiler.PACKET_BYTES, pipe.deadline());
      if (reply.length != wanted) {
        throw pipe.failure(
            "It returned "
                + reply.length
                + " of "
                + wanted
                + " samples. Unplug it, and plug it in again.");
      }
      chunk.addSamples(reply, samples);
    }
    return Bits.of(samples);
  }

  @Override
  protected void release() {
    compiler.releaseAll();
    waitUntilIdle();
  }
}
