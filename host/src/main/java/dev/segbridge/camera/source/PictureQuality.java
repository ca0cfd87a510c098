package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.RgbImage;

/** Judges the exposure and the focus of one whole picture. */
final class PictureQuality {
  /** A smaller share of the pixels is dust or noise. */
  private static final double NOTICEABLE_SHARE = 0.002;

  private static final int DARK_LEVEL = 60;
  private static final int CLIPPED_LEVEL = 254;
  private static final int WHITE_LEVEL = 248;
  private static final int MIN_EDGE_CONTRAST = 20;

  /** Distances are in pixels of a picture of this width. */
  private static final int STANDARD_WIDTH = 640;

  private static final int EDGE_REACH = 8;

  /** An edge that is blurred with a sigma of 2.5 pixels climbs this share of its height in two. */
  private static final double MIN_STEEPNESS = 0.31;

  private final int width;
  private final int[] grey;
  private int lit;
  private int clipped;
  private int white;

  PictureQuality(RgbImage image) {
    width = image.width();
    grey = new int[width * image.height()];
    byte[] bgr = image.bgr();
    for (int i = 0; i < grey.length; i++) {
      int blue = bgr[3 * i] & 0xFF;
      int green = bgr[3 * i + 1] & 0xFF;
      int red = bgr[3 * i + 2] & 0xFF;
      int highest = Math.max(red, Math.max(green, blue));
      grey[i] = (blue + 6 * green + 3 * red) / 10;
      lit += highest >= DARK_LEVEL ? 1 : 0;
      clipped += highest >= CLIPPED_LEVEL ? 1 : 0;
      white += Math.min(red, Math.min(green, blue)) >= WHITE_LEVEL ? 1 : 0;
    }
  }

  boolean isDark() {
    return !isNoticeable(lit);
  }

  boolean isClipped() {
    return isNoticeable(clipped);
  }

  boolean hasWhite() {
    return isNoticeable(white);
  }

  private boolean isNoticeable(int pixels) {
    return pixels > NOTICEABLE_SHARE * grey.length;
  }

  boolean isBlurred() {
    int step = Math.max(1, Math.round((float) width / STANDARD_WIDTH));
    int contrast = largestDifference(EDGE_REACH * step);
    return contrast < MIN_EDGE_CONTRAST || largestDifference(step) < MIN_STEEPNESS * contrast;
  }

  /**
   * Between the pixels at this distance to the left and right of a pixel, or above and below it.
   */
  private int largestDifference(int distance) {
    int[] counts = new int[256];
    int rows = distance * width;
    for (int y = distance; y < grey.length / width - distance; y++) {
      for (int i = y * width + distance; i < (y + 1) * width - distance; i++) {
        counts[
            Math.max(
                Math.abs(grey[i + distance] - grey[i - distance]),
                Math.abs(grey[i + rows] - grey[i - rows]))]++;
      }
    }
    int difference = counts.length - 1;
    int pixels = counts[difference];
    while (difference > 0 && !isNoticeable(pixels)) {
      pixels += counts[--difference];
    }
    return difference;
  }
}
