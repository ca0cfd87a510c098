package dev.segbridge.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a sigrok session: a zip archive of a description and raw samples. */
final class SigrokReader implements Capture {
  static final long MAX_UNPACKED_BYTES = 4L << 30;
  private static final int MAX_METADATA_BYTES = 1 << 16;

  private final Path file;
  private final ZipFile zip;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> bits = new ArrayList<>();
  private final List<ZipEntry> chunks = new ArrayList<>();
  private final long hertz;
  private final int sampleBytes;

  private SigrokReader(Path file, ZipFile zip) throws IOException {
    this.file = file;
    this.zip = zip;
    Map<String, String> metadata = metadata();
    hertz =
        Places.get(
            file + ", samplerate", () -> Units.hertz(metadata.getOrDefault("samplerate", "")));
    sampleBytes =
        Places.get(
            file.toString(),
            () -> Units.count(metadata.getOrDefault("unitsize", ""), 1, 32, "unitsize"));
    for (int bit = 0; bit < 8 * sampleBytes; bit++) {
      String name = metadata.get("probe" + (bit + 1));
      if (name != null) {
        names.add(Names.printable(name));
        bits.add(bit);
      }
    }
    String base = metadata.getOrDefault("capturefile", "logic-1");
    long total = 0;
    ZipEntry chunk = zip.getEntry(base) == null ? zip.getEntry(base + "-1") : zip.getEntry(base);
    for (; chunk != null; chunk = zip.getEntry(base + "-" + (chunks.size() + 1))) {
      chunks.add(chunk);
      total += Math.min(chunk.getSize(), MAX_UNPACKED_BYTES + 1);
    }
    if (total > MAX_UNPACKED_BYTES) {
      throw new InputException(
          file
              + ": unpacked, it is over the limit of 4 GiB. Save a shorter range, or export it as VCD, which has no limit.");
    }
  }

  static SigrokReader open(Path file) throws IOException {
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException damaged) {
      throw new InputException(
          file + ": the archive is damaged or cut short. Save the capture again.", damaged);
    }
    try {
      return new SigrokReader(file, zip);
    } catch (IOException | InputException failure) {
      zip.close();
      throw failure;
    }
  }

  private Map<String, String> metadata() throws IOException {
    ZipEntry entry = zip.getEntry("metadata");
    if (entry == null) {
      throw new InputException(
          file
              + ": this archive is not a sigrok session. From Saleae Logic, export the raw data as CSV.");
    }
    Map<String, String> values = new HashMap<>();
    try (InputStream in = zip.getInputStream(entry)) {
      for (String line :
          Names.split(new String(in.readNBytes(MAX_METADATA_BYTES), UTF_8), "\r\n")) {
        int sign = line.indexOf('=');
        if (sign > 0) {
          values.putIfAbsent(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
        }
      }
    }
    return values;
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
      try (InputStream in = zip.getInputStream(chunk)) {
        long left = chunk.getSize();
        for (int count; (count = in.read(buffer)) > 0; left -= count) {
          if (count > left) {
            throw new InputException(
                file
                    + ": "
                    + chunk.getName()
                    + " is larger than the archive says. Save the capture again.");
          }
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
    zip.close();
  }
}
