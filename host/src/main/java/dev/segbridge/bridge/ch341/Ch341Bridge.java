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
  private static final int MAX_STALE_REPLIES = 64;

  /** No bus samples this often in one packet. The first fills a packet that also sets the pins. */
  private static final List<Integer> MARKER_LENGTHS = List.of(28, 27);

  private final UioCompiler compiler = new UioCompiler();

  Ch341Bridge(UsbPipe pipe) {
    super(pipe);
    compiler.setUp();
    MARKER_LENGTHS.forEach(this::skipRepliesUntil);
  }

  /**
   * Asks for a reply of this length, and discards each reply before it. The chip has no command to
   * clear the replies that a killed program left, and silence does not prove that there are none.
   * The second marker is for a program that was killed while it waited for the first.
   */
  private void skipRepliesUntil(int length) {
    for (int i = 0; i < length; i++) {
      compiler.sample(0);
    }
    pipe.writeAfterStaleReplies(
        compiler.take().get(0).commands().bytes(), UioCompiler.PACKET_BYTES);
    for (int stale = 0; stale <= MAX_STALE_REPLIES; stale++) {
      if (pipe.read(UioCompiler.PACKET_BYTES, pipe.deadline()).length == length) {
        return;
      }
    }
    throw pipe.failure("It sends replies that nobody asked for. Unplug it, and plug it in again.");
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
      pipe.write(chunk.commands().bytes(), chunk.nanos());
      int wanted = chunk.sampledPins().size();
      byte[] reply =
          wanted == 0 ? new byte[0] : pipe.read(UioCompiler.PACKET_BYTES, pipe.deadline());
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

  /** Linux's spi-ch341 would make D0 to D5 outputs, and drive D3 low. */
  @Override
  protected boolean mayRestore() {
    return false;
  }
}
