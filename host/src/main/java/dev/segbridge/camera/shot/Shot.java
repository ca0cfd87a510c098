package dev.segbridge.camera.shot;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.RgbImage;
import java.util.Arrays;
import java.util.List;

/**
 * The mean of a few frames of one picture, in linear light from 0 to 1. A large frame is reduced by
 * a whole factor, which bounds the time and the memory that it takes.
 */
public final class Shot {
  /** JPEG's rounding keeps a clipped channel a little below 255. */
  public static final int CLIPPED = 250;

  /** The usual tone curve. A camera's own curve is near it, but is not known. */
  private static final double GAMMA = 2.2;

  public static final int MAX_PIXELS = 600_000;
  private static final float[] LINEAR = new float[256];

  static {
    for (int code = 0; code < LINEAR.length; code++) {
      LINEAR[code] = (float) Math.pow(code / 255.0, GAMMA) / 3;
    }
  }

  private final int width;
  private final int height;
  private float[] light;
  private byte[] peaks;
  private int frames;
  private float gain = 1;

  public Shot(RgbImage first) {
    int factor = factorFor(first);
    width = first.width() / factor;
    height = first.height() / factor;
    light = new float[width * height];
    peaks = new byte[width * height];
    add(first);
  }

  private static int factorFor(RgbImage image) {
    return (int) Math.ceil(Math.sqrt((double) image.width() * image.height() / MAX_PIXELS));
  }

  void add(RgbImage frame) {
    RgbImage image = reduced(frame);
    if (image.width() != width || image.height() != height) {
      throw sizeChanged();
    }
    frames++;
    byte[] bgr = image.bgr();
    float share = 1f / frames;
    for (int pixel = 0, at = 0; pixel < light.length; pixel++, at += 3) {
      int blue = bgr[at] & 0xFF;
      int green = bgr[at + 1] & 0xFF;
      int red = bgr[at + 2] & 0xFF;
      light[pixel] += (LINEAR[blue] + LINEAR[green] + LINEAR[red] - light[pixel]) * share;
      peaks[pixel] = (byte) Math.max(Math.max(peaks[pixel] & 0xFF, blue), Math.max(green, red));
    }
  }

  static CameraException sizeChanged() {
    return new CameraException(
        "The camera changed the size of its pictures. Set it to one fixed size.");
  }

  /** The image at the size of its shot. */
  static RgbImage reduced(RgbImage image) {
    int factor = factorFor(image);
    if (factor == 1) {
      return image;
    }
    int width = image.width() / factor;
    int height = image.height() / factor;
    byte[] from = image.bgr();
    byte[] to = new byte[3 * width * height];
    int[] sums = new int[3 * width];
    int count = factor * factor;
    for (int y = 0; y < height; y++) {
      Arrays.fill(sums, count / 2);
      for (int row = y * factor; row < (y + 1) * factor; row++) {
        int at = 3 * row * image.width();
        for (int sum = 0; sum < sums.length; sum += 3) {
          for (int column = 0; column < factor; column++, at += 3) {
            sums[sum] += from[at] & 0xFF;
            sums[sum + 1] += from[at + 1] & 0xFF;
            sums[sum + 2] += from[at + 2] & 0xFF;
          }
        }
      }
      for (int sum = 0; sum < sums.length; sum++) {
        to[y * sums.length + sum] = (byte) (sums[sum] / count);
      }
    }
    return new RgbImage(width, height, to);
  }

  /** Gives all the shots the exposure and the position of the first. */
  public static void equalise(List<Shot> shots) {
    Shot base = shots.get(0);
    float[] blocks = Exposure.blocks(base);
    Drift drift = new Drift(base);
    for (Shot shot : shots.subList(1, shots.size())) {
      shot.requireSizeOf(base);
      shot.divide((float) Exposure.gain(blocks, Exposure.blocks(shot)));
      if (drift.undo(shot)) {
        shot.divide((float) Exposure.gain(blocks, Exposure.blocks(shot)));
      }
    }
  }

  private void requireSizeOf(Shot other) {
    if (width != other.width || height != other.height) {
      throw sizeChanged();
    }
  }

  private void divide(float by) {
    gain *= by;
    for (int pixel = 0; pixel < light.length; pixel++) {
      light[pixel] /= by;
    }
  }

  /** Gives each pixel the value that lies this far from it. */
  void shift(double right, double down) {
    float[] movedLight = new float[light.length];
    byte[] movedPeaks = new byte[peaks.length];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        movedLight[y * width + x] = lightAt(x + right, y + down);
        movedPeaks[y * width + x] = (byte) peakAt(x + right, y + down);
      }
    }
    light = movedLight;
    peaks = movedPeaks;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels themselves, row by row. They must not be changed. */
  public float[] light() {
    return light;
  }

  /** The light between pixels. A place outside the shot has the light of the nearest edge. */
  public float lightAt(double x, double y) {
    float insideX = Math.max(0, Math.min(width - 1.001f, (float) x));
    float insideY = Math.max(0, Math.min(height - 1.001f, (float) y));
    int at = ((int) insideY) * width + (int) insideX;
    float right = insideX - (int) insideX;
    float upper = light[at] + right * (light[at + 1] - light[at]);
    float lower = light[at + width] + right * (light[at + width + 1] - light[at + width]);
    return upper + (insideY - (int) insideY) * (lower - upper);
  }

  /** The highest value, up to 255, that any colour channel of this pixel had in any frame. */
  public int peak(int pixel) {
    return peaks[pixel] & 0xFF;
  }

  public int peakAt(double x, double y) {
    int column = Math.max(0, Math.min(width - 1, (int) (x + 0.5)));
    int row = Math.max(0, Math.min(height - 1, (int) (y + 0.5)));
    return peak(row * width + column);
  }

  /** Whether both show the very same frame, with the same noise. */
  public boolean repeats(Shot other) {
    for (int pixel = 0; pixel < light.length; pixel++) {
      if (Math.abs(light[pixel] * gain - other.light[pixel] * other.gain) > 1e-5) {
        return false;
      }
    }
    return true;
  }

  int frames() {
    return frames;
  }
}
