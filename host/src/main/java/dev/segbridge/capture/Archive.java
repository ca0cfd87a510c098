package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The zip archive in which sigrok and DSView save a description and raw samples. */
final class Archive implements Closeable {
  private static final int MAX_DESCRIPTION_BYTES = 1 << 16;

  private final Path file;
  private final ZipFile zip;

  private Archive(Path file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** Opens an archive with the reader that its content needs. */
  static Capture open(Path file) throws IOException {
    Archive archive;
    try {
      archive = new Archive(file, new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
    } catch (ZipException | EOFException damaged) {
      throw new InputException(
          file + ": the archive is damaged or cut short. Save the capture again.", damaged);
    }
    try {
      ZipEntry sigrok = archive.entry("metadata");
      if (sigrok != null) {
        return new SigrokReader(archive, archive.description(sigrok));
      }
      ZipEntry dsView = archive.entry("header");
      if (dsView != null) {
        return new DsViewReader(archive, archive.description(dsView));
      }
      throw archive.error(
          "this archive is not a sigrok session or a DSView file. From Saleae Logic, export the raw data as CSV.");
    } catch (IOException | InputException failure) {
      archive.close();
      throw failure;
    }
  }

  Path file() {
    return file;
  }

  @Nullable ZipEntry entry(String name) {
    return zip.getEntry(name);
  }

  /** The lines of the form {@code key = value}. */
  private Map<String, String> description(ZipEntry entry) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (InputStream in = zip.getInputStream(entry)) {
      String text = new String(in.readNBytes(MAX_DESCRIPTION_BYTES), StandardCharsets.UTF_8);
      for (String line : Names.split(text, "\r\n")) {
        int sign = line.indexOf('=');
        if (sign > 0) {
          values.putIfAbsent(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
        }
      }
    }
    return values;
  }

  long sampleHertz(Map<String, String> description) {
    return Places.get(
        file + ", samplerate", () -> Units.hertz(description.getOrDefault("samplerate", "")));
  }

  /** Refuses entries that are too large together, before any is unpacked. */
  void requireWithin(int gibibytes, List<ZipEntry> entries) {
    long limit = (long) gibibytes << 30;
    if (entries.stream().mapToLong(entry -> Math.min(entry.getSize(), limit + 1)).sum() > limit) {
      throw error(
          "unpacked, it is over the limit of "
              + gibibytes
              + " GiB. Save a shorter range, or export it as VCD, which has no limit.");
    }
  }

  /** An entry's bytes. Reading them in blocks fails if there are more than the archive states. */
  InputStream read(ZipEntry entry) throws IOException {
    return new FilterInputStream(zip.getInputStream(entry)) {
      private long left = entry.getSize();

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
          throw error(
              entry.getName() + " is larger than the archive says. Save the capture again.");
        }
        return count;
      }
    };
  }

  InputException error(String message) {
    return new InputException(file + ": " + message);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
