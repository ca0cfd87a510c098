package dev.segbridge.camera.frame;

/** A picture as a camera delivers it, after the camera's tone curve. */
public final class RgbImage {
  private final int width;
  private final int height;
  private final byte[] bgr;

  /** {@code bgr} holds blue, green and red for each pixel, row by row. It is not copied. */
  public RgbImage(int width, int height, byte[] bgr) {
    if (bgr.length != 3 * width * height) {
      throw new IllegalArgumentException("the size does not match the pixels");
    }
    this.width = width;
    this.height = height;
    this.bgr = bgr;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /**
   * The pixels themselves, which must not be changed. This is the order in which Java decodes a
   * JPEG.
   */
  public byte[] bgr() {
    return bgr;
  }
}
