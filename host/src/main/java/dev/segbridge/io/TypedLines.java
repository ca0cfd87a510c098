package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.text.Names;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Reads standard input line by line. Its encoding cannot be detected in advance, because the text
 * may not have been typed yet. A byte-order mark decides, if there is one. Otherwise the console's
 * encoding is used, if that is a national one. If it is not, each line is read as UTF-8 or GBK.
 */
public final class TypedLines {
  private static final int LONGEST_LINE = 4096;

  private final Reader in;
  private final boolean sniffsEachLine;
  private int last;

  /** Waits for the first byte. */
  public TypedLines(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    int first = bytes.read();
    bytes.reset();
    Charset local = Charset.forName(System.getProperty("native.encoding"));
    sniffsEachLine =
        first < 0xFE && (first == 0xEF || local.equals(US_ASCII) || local.equals(UTF_8));
    in = new InputStreamReader(bytes, sniffsEachLine ? ISO_8859_1 : first >= 0xFE ? UTF_16 : local);
  }

  /** The next line, stripped. It may end with CR, LF or both, because barcode scanners differ. */
  public Optional<String> next() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) >= 0; ) {
      boolean ends = next == '\r' || (next == '\n' && last != '\r');
      last = next;
      if (ends) {
        return Optional.of(decoded(line.toString()));
      }
      if (next != '\n' && line.length() < LONGEST_LINE) {
        line.append((char) next);
      }
    }
    return line.isEmpty() ? Optional.empty() : Optional.of(decoded(line.toString()));
  }

  private String decoded(String line) {
    String text = line;
    if (sniffsEachLine) {
      byte[] bytes = line.getBytes(ISO_8859_1);
      text = new String(bytes, Encoding.detect(bytes, true).map(Encoding::charset).orElse(UTF_8));
    }
    return Names.plain(text).strip();
  }
}
