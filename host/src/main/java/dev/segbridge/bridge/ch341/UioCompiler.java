package dev.segbridge.bridge.ch341;

import dev.segbridge.bridge.usb.Chunk;
import dev.segbridge.bridge.usb.LatchedPins;
import dev.segbridge.protocol.Payload;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns pin operations into UIO packets. A wait repeats the command that sets the levels, because
 * its duration has been measured. That of the chip's own delay command has not.
 */
final class UioCompiler extends LatchedPins {
  static final int PACKET_BYTES = 32;

  private static final int STREAM = 0xAB;
  private static final int SAMPLE = 0x00;
  private static final int END = 0x20;
  private static final int DIRECTIONS = 0x40;
  private static final int LEVELS = 0x80;
  private static final int LEVELS_NANOS = 750;

  /** The longest time that the vendor allows for a packet. It is used only for timeouts. */
  private static final long PACKET_NANOS = 1_000_000;

  private final List<Chunk> chunks = new ArrayList<>();
  private final ByteArrayOutputStream packets = new ByteArrayOutputStream();
  private final List<Integer> sampled = new ArrayList<>();

  void setUp() {
    levels = 0x3F;
    writeLevels();
    releaseAll();
  }

  void releaseAll() {
    outputs = 0;
    writeDirections();
  }

  @Override
  protected void writeLevels() {
    emit(LEVELS | levels);
  }

  @Override
  protected void writeDirections() {
    emit(DIRECTIONS | outputs);
  }

  @Override
  public void pause(long nanos) {
    for (long left = nanos; left > 0; left -= LEVELS_NANOS) {
      writeLevels();
    }
  }

  @Override
  public void sample(int pin) {
    sampled.add(pin);
    emit(SAMPLE);
  }

  /**
   * It is not known how many replies the chip can hold, so a packet that samples ends its transfer.
   */
  private void emit(int operation) {
    if (packets.size() % PACKET_BYTES == 0) {
      packets.write(STREAM);
    }
    packets.write(operation);
    if (packets.size() % PACKET_BYTES == PACKET_BYTES - 1) {
      packets.write(END);
      if (!sampled.isEmpty()) {
        endChunk();
      }
    }
  }

  private void endChunk() {
    if (packets.size() % PACKET_BYTES != 0) {
      packets.write(END);
    }
    if (packets.size() > 0) {
      chunks.add(
          new Chunk(
              Payload.of(packets.toByteArray()),
              List.copyOf(sampled),
              packets.size() / PACKET_BYTES * PACKET_NANOS));
    }
    packets.reset();
    sampled.clear();
  }

  /** Returns everything that was compiled since the last call. */
  List<Chunk> take() {
    endChunk();
    List<Chunk> taken = List.copyOf(chunks);
    chunks.clear();
    return taken;
  }
}
