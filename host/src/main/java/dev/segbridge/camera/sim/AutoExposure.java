package dev.segbridge.camera.sim;

import dev.segbridge.chip.model.LedDrive;

/** The camera's gain, which follows the mean brightness of the picture with a lag. */
final class AutoExposure {
  private static final double LAG_SECONDS = 0.2;

  /** A camera does not undo the whole of a change in brightness. */
  private static final double STRENGTH = 0.7;

  private static final double LEAST_GAIN = 0.25;
  private static final double BLANK_LED_MEAN = 0.1;
  private static final double BLANK_LCD_MEAN = 0.2;

  /** The longest pulse of the FZH181, which counts as full brightness. */
  private static final double FULL_DUTY = 14 / 16.0;

  /** The middle of a bar keeps about this share of its light; the halo spreads the rest. */
  private static final double CORE = 0.85;

  private final Glass glass;
  private final Conditions conditions;

  /** The share of the picture that one square unit of the glass covers. */
  private final double areaShare;

  private final double fullLight;
  private double gain = Double.NaN;

  AutoExposure(Glass glass, Conditions conditions) {
    this.glass = glass;
    this.conditions = conditions;
    areaShare = Math.pow(glass.scale(conditions), 2) / conditions.width() / conditions.height();
    double area = glass.elements().stream().mapToDouble(Glass.Element::area).sum();
    // The condition `light` holds with everything lit, after the gain has gone down.
    double light = 0;
    for (int i = 0; i < 30; i++) {
      light = conditions.get(Condition.LIGHT) / CORE / ledGain(area * light);
    }
    fullLight = light;
  }

  /** The mean light of an LED under this drive, at a gain of 1. */
  double ledLight(LedDrive drive) {
    return fullLight * drive.current() * drive.duty() / FULL_DUTY * glass.grids() / drive.grids();
  }

  private double ledGain(double areaTimesLight) {
    double added = areaTimesLight * areaShare * conditions.led().luminance();
    return Math.max(LEAST_GAIN, Math.pow(1 + added / BLANK_LED_MEAN, -STRENGTH));
  }

  /** The gain that the camera would reach if the glass stayed as it is at this time. */
  double settledGain(GlassState state, double time) {
    double remaining = glass.isLed() ? 0 : state.remaining(time);
    double area = 0;
    for (int i = 0; i < state.driven.length; i++) {
      area += glass.elements().get(i).area() * state.level(i, remaining);
    }
    if (glass.isLed()) {
      return ledGain(area * state.view.drive().map(this::ledLight).orElse(0.0));
    }
    double lost = area * areaShare * Scene.LCD_BACKGROUND * Scene.LCD_CONTRAST;
    double overexposure = Math.sqrt(conditions.get(Condition.LIGHT) / Condition.LIGHT.standard);
    return overexposure * Math.pow(Math.max(0.2, 1 - lost / BLANK_LCD_MEAN), -STRENGTH);
  }

  /** The gain of the next frame. What that frame shows changes only the frames after it. */
  double next(GlassState state, double time) {
    double target = settledGain(state, time);
    double used = Double.isNaN(gain) ? target : gain;
    gain = target + (used - target) * Math.exp(-1 / conditions.get(Condition.FPS) / LAG_SECONDS);
    return used;
  }
}
