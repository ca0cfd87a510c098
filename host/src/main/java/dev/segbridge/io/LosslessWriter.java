package dev.segbridge.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/**
 * Writes to a standard stream whose encoding lacks some characters. A Windows console still shows
 * them. Anywhere else they are written as JSON's escapes, which say more than question marks do.
 */
public final class LosslessWriter extends Writer {
  private final Writer out;
  private final CharsetEncoder encoder;
  private final Windows.Handle handle;

  /** {@code out} writes to {@code handle} in {@code charset}. */
  public LosslessWriter(Writer out, Charset charset, Windows.Handle handle) {
    this.out = out;
    this.encoder = charset.newEncoder();
    this.handle = handle;
  }

  @Override
  public void write(char[] buffer, int offset, int length) throws IOException {
    String text = new String(buffer, offset, length);
    if (encoder.canEncode(text)) {
      out.write(text);
      return;
    }
    out.flush();
    if (!Windows.writeToConsole(handle, text)) {
      for (int i = 0; i < text.length(); i++) {
        char next = text.charAt(i);
        out.write(encoder.canEncode(next) ? String.valueOf(next) : "\\u%04X".formatted((int) next));
      }
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
