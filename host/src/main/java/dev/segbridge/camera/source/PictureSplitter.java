package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.CameraException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/**
 * Finds the JPEG and PNG pictures in a stream of bytes. It follows each picture's own structure
 * (ITU-T T.81 annex B; PNG section 5), because cameras get boundaries and lengths wrong.
 */
final class PictureSplitter {
  static final int MAX_BYTES = 8 << 20;

  private static final int MARKER = 0xFF;
  private static final int START_OF_IMAGE = 0xD8;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int START_OF_SCAN = 0xDA;
  private static final int HUFFMAN_TABLES = 0xC4;
  private static final int FIRST_RESTART = 0xD0;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int PNG_START = 0x89504E47;
  private static final int PNG_END = 0x49454E44;

  private final InputStream in;
  private final FrameSource.Sink sink;
  private final byte[] input = new byte[1 << 16];
  private final ByteArrayOutputStream picture = new ByteArrayOutputStream();
  private int position;
  private int limit;
  private long bytesSincePicture;

  /** The last four bytes that were read singly. */
  private int recent;

  PictureSplitter(InputStream in, FrameSource.Sink sink) {
    this.in = in;
    this.sink = sink;
  }

  /** Reads until the stream ends or the sink closes. Returns whether a picture began in it. */
  boolean run(boolean onlyFirst) throws IOException {
    boolean found = false;
    boolean inPicture = false;
    try {
      while (!(found && onlyFirst)) {
        // A JPEG that is cut short ends at the start of the next one, which has then been read.
        while ((recent & 0xFFFF) != (MARKER << 8 | START_OF_IMAGE) && recent != PNG_START) {
          next();
        }
        boolean png = recent == PNG_START;
        if (!png && next() != MARKER) {
          continue;
        }
        found = true;
        inPicture = true;
        picture.reset();
        if (png ? copyPng() : copyJpeg()) {
          sink.add(new EncodedPicture(picture.toByteArray()));
          bytesSincePicture = 0;
        } else {
          sink.skip(EncodedPicture.BROKEN);
        }
        inPicture = false;
      }
    } catch (EOFException end) {
      if (inPicture) {
        sink.skip(EncodedPicture.BROKEN);
      }
    }
    return found;
  }

  private boolean copyJpeg() throws IOException {
    writeMarker(START_OF_IMAGE);
    boolean hasTables = false;
    boolean hasScan = false;
    int code = markerCode();
    while (code != END_OF_IMAGE) {
      if (code < 0xC0 || (code >= FIRST_RESTART && code <= START_OF_IMAGE)) {
        return false;
      }
      if (code == START_OF_SCAN && !hasTables) {
        writeStandardTables();
      }
      hasTables |= code == HUFFMAN_TABLES || code == START_OF_SCAN;
      hasScan |= code == START_OF_SCAN;
      if (!copySegment(code)) {
        return false;
      }
      code = code == START_OF_SCAN ? copyScan() : next() == MARKER ? markerCode() : 0;
    }
    writeMarker(END_OF_IMAGE);
    return hasScan;
  }

  /** Leaves out thumbnails, colour profiles and the like, which Java's decoder often refuses. */
  private boolean copySegment(int code) throws IOException {
    int length = next() << 8 | next();
    boolean keep = code < EXIF || code == ADOBE;
    if (keep) {
      writeMarker(code);
      writeShort(length);
    }
    transfer(length - 2, keep);
    return length >= 2;
  }

  /** Copies coded pixels, and returns the code of the marker that ends them. */
  private int copyScan() throws IOException {
    while (true) {
      fill();
      int start = position;
      while (position < limit && input[position] != (byte) MARKER) {
        position++;
      }
      picture.write(input, start, position - start);
      if (position < limit) {
        next();
        int code = markerCode();
        if (code != 0 && (code < FIRST_RESTART || code >= START_OF_IMAGE)) {
          return code;
        }
        writeMarker(code);
      }
    }
  }

  private int markerCode() throws IOException {
    int code = next();
    while (code == MARKER) {
      code = next();
    }
    return code;
  }

  /** Motion JPEG may leave out the tables of T.81 annex K, but browsers and decoders need them. */
  private void writeStandardTables() {
    writeTable(0x00, JPEGHuffmanTable.StdDCLuminance);
    writeTable(0x10, JPEGHuffmanTable.StdACLuminance);
    writeTable(0x01, JPEGHuffmanTable.StdDCChrominance);
    writeTable(0x11, JPEGHuffmanTable.StdACChrominance);
  }

  private void writeTable(int classAndNumber, JPEGHuffmanTable table) {
    short[] lengths = Arrays.copyOf(table.getLengths(), 16);
    short[] values = table.getValues();
    writeMarker(HUFFMAN_TABLES);
    writeShort(3 + lengths.length + values.length);
    picture.write(classAndNumber);
    for (short[] part : List.of(lengths, values)) {
      for (short value : part) {
        picture.write(value);
      }
    }
  }

  private boolean copyPng() throws IOException {
    writeInt(PNG_START);
    copyInt();
    int type;
    do {
      int length = copyInt();
      if (length < 0) {
        return false;
      }
      type = copyInt();
      transfer(length, true);
      copyInt();
    } while (type != PNG_END);
    return true;
  }

  private int copyInt() throws IOException {
    int value = next() << 24 | next() << 16 | next() << 8 | next();
    writeInt(value);
    return value;
  }

  private void writeMarker(int code) {
    writeShort(MARKER << 8 | code);
  }

  private void writeInt(int value) {
    writeShort(value >> 16);
    writeShort(value);
  }

  private void writeShort(int value) {
    picture.write(value >> 8);
    picture.write(value);
  }

  private void transfer(int count, boolean keep) throws IOException {
    for (int left = count; left > 0; ) {
      fill();
      int part = Math.min(left, limit - position);
      picture.write(input, position, keep ? part : 0);
      position += part;
      left -= part;
    }
  }

  private int next() throws IOException {
    fill();
    recent = recent << 8 | (input[position++] & 0xFF);
    return recent & 0xFF;
  }

  private void fill() throws IOException {
    if (position < limit) {
      return;
    }
    if (bytesSincePicture > MAX_BYTES) {
      throw new CameraException(
          "it sent more than "
              + (MAX_BYTES >> 20)
              + " MB without a whole picture. Set it to MJPEG, at 1280 x 720 or less.");
    }
    position = 0;
    limit = sink.isOpen() ? in.read(input) : -1;
    if (limit < 0) {
      throw new EOFException();
    }
    bytesSincePicture += limit;
  }
}
