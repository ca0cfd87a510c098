package dev.segbridge.camera.sim;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.math.BigDecimal;
import java.util.Locale;

/** One number that describes the simulated camera, its bench or its units. See docs/camera.md. */
enum Condition {
  SEED(0, 0, Integer.MAX_VALUE, "a number that selects the units and the noise"),
  BENCH(0, 0, Integer.MAX_VALUE, "a number that selects the tone curve and the lighting"),
  FPS(30, 1, 120, "frames a second"),
  QUALITY(80, 1, 100, "the JPEG quality"),
  DELAY(3, 0, 150, "frames"),
  LATE(0, 0, 150, "the most frames of extra delay"),
  FROZEN(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, "the frames before the picture stops changing"),
  EXPOSURE(16, 0.1, 100, "milliseconds"),
  SPAN(80, 5, 200, "percent of the picture"),
  SHIFT(3, 0, 50, "percent of the width"),
  ROTATION(3, 0, 180, "degrees"),
  SCALE(3, 0, 50, "percent"),
  PERSPECTIVE(3, 0, 30, "percent"),
  TURN(0, -360, 360, "degrees"),
  OFFSET(0, -200, 200, "percent of the width"),
  BLUR(1.2, 0, 30, "pixels"),
  SHAKE(0.3, 0, 10, "pixels"),
  NOISE(3, 0, 40, "grey levels"),
  UNEVEN(35, 0, 95, "percent"),
  FLICKER(20, 0, 100, "percent"),
  DUST(20, 0, 2000, "specks"),
  SHADE(35, 0, 100, "percent"),
  GLARE(35, 0, 1000, "percent of white"),
  SEGMENTS(5, 0, 50, "percent"),
  UNITS(12, 0, 50, "percent"),
  LIGHT(1.5, 0.01, 1000, "times the sensor's range"),
  SCAN(240, 10, 10_000, "hertz"),
  TOLERANCE(5, 0, 50, "percent"),
  HALO(25, 0, 95, "percent"),
  PALE(10, 0, 50, "percent of white"),
  GHOST(10, 0, 90, "percent of the contrast"),
  RESPONSE(60, 1, 10_000, "milliseconds"),
  SHADOW(25, 0, 100, "percent of the contrast");

  final double standard;
  private final double least;
  private final double most;
  private final String unit;

  Condition(double standard, double least, double most, String unit) {
    this.standard = standard;
    this.least = least;
    this.most = most;
    this.unit = unit;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  double parse(String text) {
    double value = text.matches("-?[0-9]*\\.?[0-9]+") ? Double.parseDouble(text) : Double.NaN;
    if (value >= least && value <= most) {
      return value;
    }
    throw new InputException(
        word()
            + (text.isEmpty() ? " needs a value" : " cannot be " + Names.quote(text))
            + ". Give a number from "
            + plain(least)
            + " to "
            + plain(most)
            + " ("
            + unit
            + "), as in "
            + word()
            + "="
            + plain(Math.min(standard, 100))
            + ".");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
