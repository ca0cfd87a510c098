package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** A logic analyser's file, read as a stream. */
public interface Capture extends Closeable {

  /**
   * Opens a VCD, sigrok, DSView or CSV file, or an analyser's table. The content decides the
   * format.
   */
  static Capture open(Path file, OptionalLong sampleHertz) throws IOException {
    byte[] magic;
    try (InputStream in = Files.newInputStream(file)) {
      magic = in.readNBytes(2);
    }
    if (Arrays.equals(magic, new byte[] {'P', 'K'})) {
      return Archive.open(file);
    }
    char[] head = new char[4096];
    try (Reader in = new BufferedReader(UserFiles.stream(file))) {
      if (in.read(head) < 0) {
        throw new InputException(file + ": the file is empty. Export the capture again.");
      }
    }
    boolean vcd =
        Pattern.compile("(?im)^\\s*\\$(date|version|comment|timescale|scope|var)\\b")
            .matcher(new String(head))
            .find();
    if (!vcd && new String(head).lines().anyMatch(AnalyserRows::isHeader)) {
      return AnalyserTable.open(file);
    }
    return vcd ? VcdReader.open(file) : CsvCapture.open(file, sampleHertz);
  }

  List<String> channels();

  /** The sample rate, if the file states it. */
  OptionalLong sampleHertz();

  /** The resolution of the times in the file. It is at least 1. */
  long stepNanos();

  /** Whether the edges were measured. In an analyser's table, only the time of each word was. */
  default boolean hasTiming() {
    return true;
  }

  /**
   * What the file cannot show, or what looks wrong in the way that it was made, in the style of a
   * finding.
   */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Reports the first levels and every change, and returns the time at which the capture ends.
   *
   * @param channels the channel of each wire; -1 for a wire that was not captured, and stays high
   */
  long play(int[] channels, LevelSink sink) throws IOException;
}
