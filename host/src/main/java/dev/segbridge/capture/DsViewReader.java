package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Reads DSView's .dsl, versions 2 and 3. The entry {@code L-3/0} is the first block of input 3. It
 * has one bit for each sample, the lowest bit first. A disabled input has no entries.
 */
final class DsViewReader implements Capture {
  private static final int MAX_UNPACKED_GIB = 1;
  private static final int MAX_INPUTS = 64;
  private static final int BUFFER_BYTES = 1 << 14;

  private final Archive archive;
  private final List<String> names = new ArrayList<>();

  /** The blocks of each channel. */
  private final List<List<ZipEntry>> blocks = new ArrayList<>();

  private final long hertz;
  private final long totalSamples;

  DsViewReader(Archive archive, Map<String, String> header) {
    this.archive = archive;
    if (!header.getOrDefault("device mode", "0").equals("0")) {
      throw archive.error(
          "this is an oscilloscope or analogue recording. Capture in DSView's logic analyser mode.");
    }
    hertz = archive.sampleHertz(header);
    totalSamples = number(header, "total samples");
    List<Integer> named =
        IntStream.range(0, MAX_INPUTS)
            .filter(i -> header.containsKey("probe" + i))
            .boxed()
            .toList();
    List<Integer> stored =
        IntStream.range(0, MAX_INPUTS).filter(i -> block(i, 0) != null).boxed().toList();
    if (stored.isEmpty()) {
      throw archive.error(
          "the file has no samples in the layout of DSView's versions 2 and 3. Save it again with a current DSView, or export it as VCD.");
    }
    for (int input : stored) {
      // Version 3 numbers a name by its input. DSView itself pairs names and inputs in order.
      int probe = named.size() == stored.size() ? named.get(names.size()) : input;
      names.add(Names.printable(header.getOrDefault("probe" + probe, String.valueOf(input))));
      List<ZipEntry> own = new ArrayList<>();
      for (ZipEntry next; (next = block(input, own.size())) != null; ) {
        own.add(next);
      }
      blocks.add(own);
    }
    archive.requireWithin(MAX_UNPACKED_GIB, blocks.stream().flatMap(List::stream).toList());
    if (blocks.stream().map(own -> own.stream().map(ZipEntry::getSize).toList()).distinct().count()
            > 1
        || blocks.get(0).size() < number(header, "total blocks")) {
      throw incomplete();
    }
  }

  private @Nullable ZipEntry block(int input, int index) {
    return archive.entry("L-" + input + "/" + index);
  }

  private long number(Map<String, String> header, String key) {
    String value = header.getOrDefault(key, "");
    if (!value.matches("\\d{1,18}")) {
      throw archive.error(
          "the header gives no number for \"" + key + "\". Save it again with a current DSView.");
    }
    return Long.parseLong(value);
  }

  private InputException incomplete() {
    return archive.error(
        "some blocks of samples are missing or cut short. Save the capture again.");
  }

  @Override
  public List<String> channels() {
    return names;
  }

  @Override
  public OptionalLong sampleHertz() {
    return OptionalLong.of(hertz);
  }

  @Override
  public long stepNanos() {
    return 1;
  }

  @Override
  public long play(int[] channels, LevelSink sink) throws IOException {
    int[] wires = IntStream.range(0, channels.length).filter(wire -> channels[wire] >= 0).toArray();
    Player player = new Player(wires, (int) ((1L << channels.length) - 1), sink);
    for (int block = 0; block < blocks.get(0).size(); block++) {
      List<InputStream> streams = new ArrayList<>();
      try {
        for (int wire : wires) {
          streams.add(archive.read(blocks.get(channels[wire]).get(block)));
        }
        player.play(streams, blocks.get(0).get(block).getSize());
      } finally {
        for (InputStream stream : streams) {
          stream.close();
        }
      }
    }
    return nanos(player.samples);
  }

  /** Reads the wires' blocks side by side, 64 samples at a time. */
  private final class Player {
    private final int[] wires;
    private final LevelSink sink;
    private final ByteBuffer[] buffers;
    private int levels;
    private long samples;

    Player(int[] wires, int allHigh, LevelSink sink) {
      this.wires = wires;
      this.sink = sink;
      levels = allHigh;
      buffers = new ByteBuffer[wires.length];
      Arrays.setAll(buffers, i -> ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN));
    }

    void play(List<InputStream> streams, long bytes) throws IOException {
      for (long left = bytes; left > 0; left -= BUFFER_BYTES) {
        int count = (int) Math.min(left, BUFFER_BYTES);
        for (int i = 0; i < wires.length; i++) {
          if (streams.get(i).readNBytes(buffers[i].array(), 0, count) < count) {
            throw incomplete();
          }
        }
        for (int at = 0; at < count; at += Long.BYTES) {
          playWord(at, Math.min(8L * Math.min(Long.BYTES, count - at), totalSamples - samples));
        }
      }
      for (InputStream stream : streams) {
        // The archive refuses a byte past the stated size.
        stream.readNBytes(1);
      }
    }

    private void playWord(int at, long length) {
      long changes = samples == 0 ? 1 : 0;
      for (int i = 0; i < wires.length; i++) {
        long word = buffers[i].getLong(at);
        changes |= word ^ (word << 1 | (levels >> wires[i] & 1));
      }
      for (; changes != 0 && Long.numberOfTrailingZeros(changes) < length; changes &= changes - 1) {
        int sample = Long.numberOfTrailingZeros(changes);
        for (int i = 0; i < wires.length; i++) {
          int level = (int) (buffers[i].getLong(at) >> sample & 1);
          levels = (levels & ~(1 << wires[i])) | level << wires[i];
        }
        sink.levels(nanos(samples + sample), levels);
      }
      samples += length;
    }
  }

  private long nanos(long samples) {
    return Math.round((double) samples * (1e9 / (double) hertz));
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
