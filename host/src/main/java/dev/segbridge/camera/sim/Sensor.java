package dev.segbridge.camera.sim;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Turns light into pixels, with the camera's shake, gain, tone curve and noise. */
final class Sensor {
  /**
   * The tone table's index is a float without this many of its lowest bits. So it has a step for
   * every 0.4 % of light, and no value is outside it.
   */
  private static final int DROPPED_BITS = 15;

  private static final float DARKEST = 1e-5f;

  /** Light that clips this far stays white whatever the noise. */
  private static final float BRIGHTEST = 1.25f;

  /** The nearest byte to a level from -512 to 511, by that level's lowest ten bits. */
  private static final byte[] CLAMPED = new byte[1024];

  static {
    for (int level = 0; level < 512; level++) {
      CLAMPED[level] = (byte) Math.min(255, level);
    }
  }

  private static final int NOISY_PIXELS = 1 << 15;

  private final Conditions conditions;
  private final Tint tint;
  private final Tint roomTint;
  private final boolean displayFlickers;
  private final short[] tone = new short[1 << (Float.SIZE - DROPPED_BITS)];

  /** Red, green and blue noise. Each row of a frame takes a stretch from a random place. */
  private final byte[] noise = new byte[3 * NOISY_PIXELS];

  Sensor(Glass glass, Conditions conditions) {
    this.conditions = conditions;
    tint = glass.isLed() ? conditions.led() : Tint.LCD;
    displayFlickers = !glass.isLed();
    SplittableRandom bench = conditions.random(Condition.BENCH, "tone", 0);
    double gamma = bench.nextDouble(1.8, 2.4);
    double contrast = bench.nextDouble(0, 0.25);
    roomTint = Tint.room(bench.nextDouble());
    for (int step = step(DARKEST); step <= step(BRIGHTEST); step++) {
      double level = Math.pow(Float.intBitsToFloat(step << DROPPED_BITS), 1 / gamma);
      double curved = level < 1 ? level * level * (3 - 2 * level) : level;
      tone[step] = (short) Math.round(255 * (level + contrast * (curved - level)));
    }
    Arrays.fill(tone, step(BRIGHTEST), step(Float.MAX_VALUE), tone[step(BRIGHTEST)]);
    SplittableRandom random = conditions.random(Condition.SEED, "noise", 0);
    double sigma = conditions.get(Condition.NOISE);
    for (int pixel = 0; pixel < NOISY_PIXELS; pixel++) {
      // The whole sigma is in the brightness, because JPEG removes most of the noise in colour.
      double shared = random.nextGaussian();
      for (int channel = 0; channel < 3; channel++) {
        long levels = Math.round(sigma * (shared + 0.5 * random.nextGaussian()));
        noise[3 * pixel + channel] = (byte) Math.max(-127, Math.min(127, levels));
      }
    }
  }

  /** Returns red, green and blue for each pixel. {@code flicker} has a factor for each row. */
  byte[] read(Patch room, Patch display, float[] flicker, double gain, SplittableRandom random) {
    int width = conditions.width();
    double shakeX = conditions.get(Condition.SHAKE) * random.nextGaussian();
    double shakeY = conditions.get(Condition.SHAKE) * random.nextGaussian();
    byte[] rgb = new byte[3 * width * conditions.height()];
    float[] roomRow = new float[width];
    float[] displayRow = new float[width];
    float[] scratch = new float[width];
    for (int y = 0; y < conditions.height(); y++) {
      float steady = (float) gain;
      float flickering = steady * flicker[y];
      sampleRow(room, shakeX, y + shakeY, flickering, scratch, roomRow);
      sampleRow(
          display, shakeX, y + shakeY, displayFlickers ? flickering : steady, scratch, displayRow);
      encodeRow(roomRow, displayRow, 3 * random.nextInt(NOISY_PIXELS - width), rgb, 3 * width * y);
    }
    return rgb;
  }

  /** Interpolates one row at a place between pixels. Past an edge, the edge's value is repeated. */
  private static void sampleRow(
      Patch light, double shift, double y, float gain, float[] scratch, float[] row) {
    int width = row.length;
    int upper = (int) Math.floor(y);
    float lowerWeight = gain * (float) (y - upper);
    float upperWeight = gain - lowerWeight;
    System.arraycopy(light.values, width * clamp(upper, light.height - 1), row, 0, width);
    System.arraycopy(light.values, width * clamp(upper + 1, light.height - 1), scratch, 0, width);
    blend(scratch, lowerWeight, row, upperWeight);
    int whole = (int) Math.floor(shift);
    float part = (float) (shift - whole);
    copyShifted(scratch, whole, row);
    copyShifted(row, 1, scratch);
    blend(row, 1 - part, scratch, part);
  }

  /** Both arrays use the same index, which lets the compiler use vector instructions. */
  private static void blend(float[] into, float ownWeight, float[] other, float otherWeight) {
    for (int x = 0; x < into.length; x++) {
      into[x] = ownWeight * into[x] + otherWeight * other[x];
    }
  }

  private static void copyShifted(float[] from, int shift, float[] to) {
    int gap = Math.min(Math.abs(shift), from.length);
    int count = from.length - gap;
    if (shift >= 0) {
      System.arraycopy(from, gap, to, 0, count);
      Arrays.fill(to, count, to.length, from[from.length - 1]);
    } else {
      System.arraycopy(from, 0, to, gap, count);
      Arrays.fill(to, 0, gap, from[0]);
    }
  }

  private void encodeRow(float[] room, float[] display, int noiseAt, byte[] rgb, int at) {
    float red = tint.red();
    float green = tint.green();
    float blue = tint.blue();
    float roomRed = roomTint.red();
    float roomGreen = roomTint.green();
    float roomBlue = roomTint.blue();
    for (int x = 0; x < room.length; x++) {
      int i = 3 * x;
      float ofRoom = room[x];
      float ofDisplay = display[x];
      rgb[at + i] = encode(roomRed * ofRoom + red * ofDisplay, noiseAt + i);
      rgb[at + i + 1] = encode(roomGreen * ofRoom + green * ofDisplay, noiseAt + i + 1);
      rgb[at + i + 2] = encode(roomBlue * ofRoom + blue * ofDisplay, noiseAt + i + 2);
    }
  }

  private byte encode(float light, int noiseAt) {
    return CLAMPED[(tone[step(light)] + noise[noiseAt]) & (CLAMPED.length - 1)];
  }

  private static int step(float light) {
    return Float.floatToRawIntBits(light) >>> DROPPED_BITS;
  }

  private static int clamp(int value, int most) {
    return Math.max(0, Math.min(most, value));
  }
}
