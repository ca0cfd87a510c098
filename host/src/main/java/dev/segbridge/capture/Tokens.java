package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/** Reads a large text word by word, without creating a string for each word. */
final class Tokens implements Closeable {
  private static final int LONGEST = 4096;

  private final Path file;
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private int filled;
  private int start;
  private int end;
  private long line = 1;
  private boolean exhausted;

  Tokens(Path file) throws IOException {
    this.file = file;
    this.in = UserFiles.stream(file);
  }

  /** Moves to the next word. Returns false at the end of the file. */
  boolean next() throws IOException {
    int at = end;
    while (true) {
      for (; at < filled && buffer[at] <= ' '; at++) {
        line += buffer[at] == '\n' ? 1 : 0;
      }
      start = at;
      while (at < filled && buffer[at] > ' ') {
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

  /** Whether the file ends inside this word, so that the word may be incomplete. */
  boolean isCut() {
    return exhausted && end == filled;
  }

  char charAt(int index) {
    return buffer[start + index];
  }

  int length() {
    return end - start;
  }

  /** Whether the word, from {@code from} on, is exactly {@code text}. */
  boolean isFrom(int from, char[] text) {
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
    long value = length() > 1 && length() < 20 ? 0 : -1;
    for (int at = start + 1; at < end && value >= 0; at++) {
      int digit = buffer[at] - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
    }
    return value;
  }

  String text() {
    return new String(buffer, start, end - start);
  }

  InputException error(String message) {
    return new InputException(file + ":" + line + ": " + message);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
