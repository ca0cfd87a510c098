package dev.segbridge.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes files in the layout of DSView's StoreSession. */
public final class DsViewFiles {
  private DsViewFiles() {}

  /** Bits 0 to 2 of each sample are STB, CLK and DIO, on the inputs 1, 4 and 12. */
  public static byte[] of(List<Integer> samples, int blockBytes, UnaryOperator<String> header)
      throws IOException {
    int blocks = (samples.size() - 1) / (8 * blockBytes) + 1;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("header"));
      String text =
          "[version]\nversion = 3\n[header]\ndevice mode = 0\ntotal samples = "
              + samples.size()
              + "\ntotal probes = 3\ntotal blocks = "
              + blocks
              + "\nsamplerate = 500 kHz\nprobe1 = STB\nprobe4 = CLK\nprobe12 = DIO\n";
      zip.write(header.apply(text).getBytes(StandardCharsets.UTF_8));
      for (int wire = 0; wire < 3; wire++) {
        byte[] packed = new byte[(samples.size() + 7) / 8];
        for (int i = 0; i < samples.size(); i++) {
          packed[i / 8] |= (byte) ((samples.get(i) >> wire & 1) << (i % 8));
        }
        for (int block = 0; block < blocks; block++) {
          zip.putNextEntry(new ZipEntry("L-" + List.of(1, 4, 12).get(wire) + "/" + block));
          zip.write(
              packed, block * blockBytes, Math.min(blockBytes, packed.length - block * blockBytes));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** A TM1628 that is told to show 42. */
  public static List<Integer> fortyTwo() {
    List<Integer> samples = new ArrayList<>(List.of(7, 7, 7));
    for (int[] frame : new int[][] {{0x03}, {0x40}, {0xC0, 0x66, 0x00, 0x5B}, {0x8F}}) {
      samples.add(6);
      for (int bit = 0; bit < 8 * frame.length; bit++) {
        int data = (frame[bit / 8] >> (bit % 8) & 1) << 2;
        samples.addAll(List.of(data, data, data | 2, data | 2));
      }
      samples.addAll(List.of(7, 7));
    }
    return samples;
  }
}
