package dev.segbridge.camera;

import dev.segbridge.camera.shot.Shot;
import dev.segbridge.camera.shot.Timing;
import dev.segbridge.chip.spec.Cell;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A baseline as the bytes of reference format 1: big-endian numbers, compressed with zlib. */
final class BaselineCodec {
  private static final int MAX_CELLS = 4096;
  private static final long MAX_NANOS = TimeUnit.MINUTES.toNanos(1);

  private BaselineCodec() {}

  static byte[] encode(Baseline baseline) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      out.writeLong(baseline.timing().period());
      out.writeLong(baseline.timing().unchanged());
      out.writeLong(baseline.timing().settled());
      out.writeInt(baseline.level());
      out.writeBoolean(baseline.polarity() > 0);
      write(out, baseline.codes());
      write(out, baseline.patches());
      for (int patch = 0; patch < baseline.patches().count(); patch++) {
        for (int picture = 0; picture < baseline.codes().pictures(); picture++) {
          out.writeFloat((float) baseline.readings().light(patch, picture));
        }
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, Codes codes) throws IOException {
    out.writeInt(codes.pictures());
    out.writeInt(codes.cells().size());
    for (int cell = 0; cell < codes.cells().size(); cell++) {
      out.writeInt(codes.cells().get(cell).seg());
      out.writeInt(codes.cells().get(cell).com());
      out.writeInt(codes.of(cell));
    }
  }

  private static void write(DataOutputStream out, Patches patches) throws IOException {
    out.writeInt(patches.blobs().size());
    for (Patches.Blob blob : patches.blobs()) {
      out.writeInt(blob.cell());
      out.writeInt(blob.surround());
    }
    out.writeInt(patches.width());
    out.writeInt(patches.height());
    for (short label : patches.labels()) {
      out.writeShort(label);
    }
  }

  /** Every count is checked before memory is taken for it. */
  static Baseline decode(byte[] data) throws IOException {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(data))))) {
      Timing timing = new Timing(nanos(in), nanos(in), nanos(in));
      int level = within(in.readInt(), 0, Short.MAX_VALUE);
      int polarity = in.readBoolean() ? 1 : -1;
      Codes codes = readCodes(in);
      Patches patches = readPatches(in, codes.cells().size());
      float[][] light = new float[patches.count()][codes.pictures()];
      for (float[] patch : light) {
        for (int picture = 0; picture < patch.length; picture++) {
          patch[picture] = in.readFloat();
        }
      }
      Baseline baseline =
          new Baseline(timing, level, polarity, codes, patches, new Readings(light));
      if (patches.centres().size() != codes.cells().size()
          || !patches.blobs().stream()
              .allMatch(at -> baseline.followsCode(baseline.readings(), at))) {
        throw new IOException("a cell has no light");
      }
      return baseline;
    }
  }

  private static Codes readCodes(DataInputStream in) throws IOException {
    int pictures = within(in.readInt(), 4, Codes.MAX_PICTURES);
    int[] codes = new int[within(in.readInt(), 1, MAX_CELLS)];
    List<Cell> cells = new ArrayList<>();
    for (int cell = 0; cell < codes.length; cell++) {
      cells.add(new Cell(in.readInt(), in.readInt()));
      codes[cell] = in.readInt();
    }
    return new Codes(cells, pictures, codes);
  }

  private static Patches readPatches(DataInputStream in, int cells) throws IOException {
    int count = within(in.readInt(), 1, Short.MAX_VALUE);
    List<Patches.Blob> blobs = new ArrayList<>();
    int next = 0;
    while (blobs.size() < count) {
      int cell = within(in.readInt(), 0, cells - 1);
      int surround = within(in.readInt(), next + 1, Short.MAX_VALUE);
      blobs.add(new Patches.Blob(cell, next, surround));
      next = surround + 1;
    }
    int width = within(in.readInt(), 1, Shot.MAX_PIXELS);
    short[] labels = new short[width * within(in.readInt(), 1, Shot.MAX_PIXELS / width)];
    for (int pixel = 0; pixel < labels.length; pixel++) {
      labels[pixel] = (short) within(in.readShort(), -1, next - 1);
    }
    return new Patches(width, labels, blobs);
  }

  private static long nanos(DataInputStream in) throws IOException {
    long nanos = in.readLong();
    if (nanos < 0 || nanos > MAX_NANOS) {
      throw new IOException("a time is out of range");
    }
    return nanos;
  }

  private static int within(int number, int least, int most) throws IOException {
    if (number < least || number > most) {
      throw new IOException("a number is out of range");
    }
    return number;
  }
}
