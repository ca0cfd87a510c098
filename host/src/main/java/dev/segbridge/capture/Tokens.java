package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads a large text word by word, without creating a string for each word. */
final class Tokens implements Closeable {
  private static final int LONGEST = 4096;
  private static final int MAX_DIGITS = 18;
  private static final int RUN = 1024;

  private final Path file;
  private final Utf8Input in;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;
  private int start;
  private int end;
  private long line = 1;
  private boolean exhausted;

  Tokens(Path file) throws IOException {
    this.file = file;
    this.in = Utf8Input.open(file);
  }

  /** Moves to the next word. Returns false at the end of the file. */
  boolean next() throws IOException {
    int at = end;
    while (true) {
      for (; at < filled && isSpace(buffer[at]); at++) {
        line += buffer[at] == '\n' ? 1 : 0;
      }
      start = at;
      while (at < filled && !isSpace(buffer[at])) {
        at++;
      }
      end = at;
      if (end - start > LONGEST) {
        throw error("a word is over the limit of " + LONGEST + " characters. Is this a VCD file?");
      }
      if (end < filled || exhausted) {
        return end > start;
      }
      System.arraycopy(buffer, start, buffer, 0, end - start);
      filled = end - start;
      int count = in.read(buffer, filled, buffer.length - filled);
      exhausted = count < 0;
      filled += Math.max(0, count);
      at = 0;
    }
  }

  /** Takes the words that make up nearly all of a VCD file. */
  interface PlainWords {
    /** Takes a word such as #120, or returns false. */
    boolean time(long steps);

    /** Takes a word such as 1a: a 0 or a 1, and then one ASCII character. */
    void level(boolean high, byte code);
  }

  /**
   * Passes on plain words, and stops before any other word or near the end of the buffer. This is
   * only a faster way to do what {@link #next} does: it looks at each character once.
   */
  void takePlainWords(PlainWords words) {
    byte[] text = buffer;
    int at = end;
    int lines = 0;
    // A short run returns soon, so the compiled code of this method is used soon.
    int limit = Math.min(at + RUN, filled - MAX_DIGITS - 2);
    while (at < limit) {
      byte first = text[at];
      int after = at + 1;
      if (first == '#') {
        long steps = 0;
        for (int digit;
            after <= at + MAX_DIGITS && (digit = text[after] - '0') >= 0 && digit <= 9;
            after++) {
          steps = 10 * steps + digit;
        }
        if (after == at + 1 || !isSpace(text[after]) || !words.time(steps)) {
          break;
        }
      } else if ((first | 1) == '1') {
        byte code = text[after++];
        if (code <= ' ' || !isSpace(text[after])) {
          break;
        }
        words.level(first == '1', code);
      } else if (isSpace(first)) {
        after = at;
      } else {
        break;
      }
      lines += text[after] == '\n' ? 1 : 0;
      at = after + 1;
    }
    line += lines;
    end = at;
  }

  private static boolean isSpace(byte character) {
    return (character & 0xFF) <= ' ';
  }

  /** Whether the file ends inside this word, so that the word may be incomplete. */
  boolean isCut() {
    return exhausted && end == filled;
  }

  char charAt(int index) {
    return (char) (buffer[start + index] & 0xFF);
  }

  int length() {
    return end - start;
  }

  /** Whether the word, from {@code from} on, is exactly {@code text}. */
  boolean isFrom(int from, byte[] text) {
    if (end - start - from != text.length) {
      return false;
    }
    for (int i = 0; i < text.length; i++) {
      if (buffer[start + from + i] != text[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * The number after the word's first character, or -1 if that is not a number of up to 18 digits.
   */
  long number() {
    long value = length() > 1 && length() <= MAX_DIGITS + 1 ? 0 : -1;
    for (int at = start + 1; at < end && value >= 0; at++) {
      int digit = buffer[at] - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
    }
    return value;
  }

  String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  InputException error(String message) {
    return new InputException(file + ":" + line + ": " + message);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
