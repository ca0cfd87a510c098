package dev.segbridge.capture;

import dev.segbridge.io.UserFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Gives a text file as UTF-8, whatever its encoding. A file that starts as plain ASCII is passed on
 * as it is, because to decode a large capture takes almost as long as to parse it.
 */
interface Utf8Input extends Closeable {
  int SNIFFED_BYTES = 1 << 16;

  /** As {@link InputStream#read(byte[], int, int)}. The length must be 8 or more. */
  int read(byte[] buffer, int offset, int length) throws IOException;

  static Utf8Input open(Path file) throws IOException {
    return startsAsAscii(file)
        ? new Unchanged(Files.newInputStream(file))
        : new Recoded(UserFiles.stream(file));
  }

  private static boolean startsAsAscii(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      for (byte value : in.readNBytes(SNIFFED_BYTES)) {
        if (value < '\t') {
          return false;
        }
      }
      return true;
    }
  }

  /** Bytes that are already UTF-8. */
  record Unchanged(InputStream in) implements Utf8Input {
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return in.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  /** Text in any encoding. */
  record Recoded(Reader in) implements Utf8Input {
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      char[] text = new char[length / 3];
      int count = in.read(text, 0, text.length - 1);
      if (count <= 0) {
        return count;
      }
      if (Character.isHighSurrogate(text[count - 1])) {
        count += Math.max(0, in.read(text, count, 1));
      }
      byte[] bytes = new String(text, 0, count).getBytes(StandardCharsets.UTF_8);
      System.arraycopy(bytes, 0, buffer, offset, bytes.length);
      return bytes.length;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
