package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.RgbImage;
import java.util.Arrays;

/** Notices parts of a still scene whose brightness changes from frame to frame. */
final class FlickerMeter {
  private static final int COLUMNS = 40;
  private static final int ROWS = 40;

  /** In grey levels, as a mean over the frames. A usable picture of scanned LEDs reaches 16. */
  private static final double MAX_CHANGE = 19;

  private static final int MIN_BLOCKS = 8;

  private final double[] changes = new double[COLUMNS * ROWS];
  private double[] last = new double[0];
  private int comparisons;

  void add(RgbImage image) {
    double[] blocks = new double[changes.length];
    double weight = (double) blocks.length / (image.width() * image.height());
    byte[] bgr = image.bgr();
    for (int y = 0, at = 0; y < image.height(); y++) {
      int row = y * ROWS / image.height() * COLUMNS;
      for (int x = 0; x < image.width(); x++, at += 3) {
        int highest = Math.max(bgr[at] & 0xFF, Math.max(bgr[at + 1] & 0xFF, bgr[at + 2] & 0xFF));
        blocks[row + x * COLUMNS / image.width()] += weight * highest;
      }
    }
    for (int i = 0; i < last.length; i++) {
      changes[i] += Math.abs(blocks[i] - last[i]);
    }
    comparisons += last.length == 0 ? 0 : 1;
    last = blocks;
  }

  boolean flickers() {
    return Arrays.stream(changes).filter(sum -> sum > MAX_CHANGE * comparisons).count()
        >= MIN_BLOCKS;
  }
}
