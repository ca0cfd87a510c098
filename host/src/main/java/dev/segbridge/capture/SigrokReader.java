package dev.segbridge.capture;

import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.zip.ZipEntry;

/** Reads a sigrok session: a zip archive of a description and raw samples. */
final class SigrokReader implements Capture {
  private static final int MAX_UNPACKED_GIB = 4;

  private final Archive archive;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> bits = new ArrayList<>();
  private final List<ZipEntry> chunks = new ArrayList<>();
  private final long hertz;
  private final int sampleBytes;

  SigrokReader(Archive archive, Map<String, String> metadata) {
    this.archive = archive;
    hertz = archive.sampleHertz(metadata);
    sampleBytes =
        Places.get(
            archive.file().toString(),
            () -> Units.count(metadata.getOrDefault("unitsize", ""), 1, 32, "unitsize"));
    for (int bit = 0; bit < 8 * sampleBytes; bit++) {
      String name = metadata.get("probe" + (bit + 1));
      if (name != null) {
        names.add(Names.printable(name));
        bits.add(bit);
      }
    }
    String base = metadata.getOrDefault("capturefile", "logic-1");
    ZipEntry chunk = archive.entry(base) == null ? archive.entry(base + "-1") : archive.entry(base);
    for (; chunk != null; chunk = archive.entry(base + "-" + (chunks.size() + 1))) {
      chunks.add(chunk);
    }
    archive.requireWithin(MAX_UNPACKED_GIB, chunks);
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
    // A table: for each byte of a sample and each value of that byte, the mask of the low wires.
    int[] lowWires = new int[256 * sampleBytes];
    for (int wire = 0; wire < channels.length; wire++) {
      int bit = channels[wire] < 0 ? -1 : bits.get(channels[wire]);
      for (int value = 0; value < 256 && bit >= 0; value++) {
        lowWires[256 * (bit / 8) + value] |= (~value >> (bit % 8) & 1) << wire;
      }
    }
    byte[] buffer = new byte[1 << 16];
    long samples = 0;
    int place = 0;
    int low = 0;
    int reported = -1;
    for (ZipEntry chunk : chunks) {
      try (InputStream in = archive.read(chunk)) {
        for (int count; (count = in.read(buffer)) > 0; ) {
          for (int i = 0; i < count; i++) {
            low |= lowWires[256 * place + (buffer[i] & 0xFF)];
            if (++place == sampleBytes) {
              if (low != reported) {
                sink.levels(nanos(samples), ~low & ((1 << channels.length) - 1));
              }
              reported = low;
              samples++;
              place = 0;
              low = 0;
            }
          }
        }
      }
    }
    return nanos(samples);
  }

  private long nanos(long samples) {
    return Math.round(samples * (1e9 / hertz));
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
