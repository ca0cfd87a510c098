package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.text.Names;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads standard input line by line. Its encoding cannot be detected in advance, because the text
 * may not have been typed yet. A byte-order mark decides, if there is one. Otherwise each line is
 * read as UTF-8 or in the system's encoding. Where the system has no national encoding, the most
 * likely code page takes its place. An encoding that the user named wins over both.
 */
public final class TypedLines {
  private static final int LONGEST_LINE = 4096;
  private static final int FIRST_OF_THREE_BYTES = 0x800;

  private final Reader in;

  /** The system's encoding. It is null if {@link #in} gives text, and not undecoded bytes. */
  private final @Nullable Charset local;

  private boolean seenUtf8;
  private int last;

  /** Waits for the first byte. */
  public TypedLines(InputStream stream) throws IOException {
    this(stream, Charset.forName(System.getProperty("native.encoding")));
  }

  TypedLines(InputStream stream, Charset local) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xFE;
    bytes.reset();
    this.local = wide ? null : local;
    in = new InputStreamReader(bytes, wide ? UTF_16 : ISO_8859_1);
  }

  private TypedLines(Reader text) {
    in = text;
    local = null;
  }

  public static TypedLines fromWindowsConsole() {
    return new TypedLines(new BufferedReader(Windows.consoleInput()));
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
    return Names.plain(local == null ? line : decoded(line.getBytes(ISO_8859_1), local)).strip();
  }

  private String decoded(byte[] bytes, Charset local) {
    Optional<Charset> named = EncodingChoice.named();
    if (named.isPresent() || local.equals(US_ASCII) || local.equals(UTF_8)) {
      Charset fallback = named.orElse(UTF_8);
      Encoding encoding =
          Encoding.detect(bytes, true)
              .orElseGet(
                  () ->
                      new Encoding(
                          fallback,
                          0,
                          "a line is not valid "
                              + fallback
                              + ", so some of its characters were lost. Name its encoding with --encoding."));
      note(encoding.doubt());
      return new String(bytes, encoding.charset());
    }
    if (!Encoding.isValid(UTF_8, bytes, true)) {
      String text = new String(bytes, local);
      if (Encoding.detect(bytes, true)
          .filter(found -> new String(bytes, found.charset()).equals(text))
          .isEmpty()) {
        note(
            "the text was read in this system's encoding, "
                + local
                + ". If that is wrong, name its encoding with --encoding.");
      }
      return text;
    }
    // Many GBK characters are also valid as two bytes of UTF-8: C4 A3 is both 模 and ģ. So with a
    // double-byte code page, only a longer UTF-8 character, here or earlier, shows that it is
    // UTF-8.
    String utf8 = new String(bytes, UTF_8);
    seenUtf8 |= utf8.chars().anyMatch(next -> next >= FIRST_OF_THREE_BYTES);
    boolean doubleByte = local.newEncoder().maxBytesPerChar() > 1;
    return !seenUtf8 && doubleByte && Encoding.isValid(local, bytes, true)
        ? new String(bytes, local)
        : utf8;
  }

  private void note(String doubt) {
    if (!doubt.isEmpty()) {
      EncodingChoice.note(TypedLines.class, "piped text: " + doubt);
    }
  }
}
