package dev.segbridge.camera.sim;

import dev.segbridge.chip.model.LedDrive;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A rolling shutter: each row collects light for the same time, a little after the row above. */
final class Shutter {
  /** Lamps on 50 Hz mains flicker at twice that rate. */
  private static final double FLICKER_RADIANS = 2 * Math.PI * 100;

  /** The share of a frame's period between the first row and the last. */
  private static final double READOUT = 0.75;

  private final Glass glass;
  private final Conditions conditions;
  private final AutoExposure exposure;
  private final double open;
  private final double readout;

  Shutter(Glass glass, Conditions conditions, AutoExposure exposure) {
    this.glass = glass;
    this.conditions = conditions;
    this.exposure = exposure;
    open = conditions.seconds(Condition.EXPOSURE);
    readout = READOUT / conditions.get(Condition.FPS);
  }

  /** The seconds from the first light of a frame to its last. */
  double duration() {
    return open + readout;
  }

  private double closes(int row, double end) {
    return end - readout * (1 - (row + 1.0) / conditions.height());
  }

  /** The room's light in each row of a frame that ends at this time, as a share of its mean. */
  float[] flicker(double end) {
    float[] rows = new float[conditions.height()];
    double half = FLICKER_RADIANS * open / 2;
    double depth = conditions.share(Condition.FLICKER) * Math.sin(half) / half;
    for (int y = 0; y < rows.length; y++) {
      // The mains are never exactly in step with the camera.
      rows[y] = (float) (1 + depth * Math.cos(1.001 * FLICKER_RADIANS * closes(y, end) - half));
    }
    return rows;
  }

  /** The display's light in a frame that ends at this time, while the glass has these states. */
  Patch collect(Scene scene, List<GlassState> states, double end) {
    Patch light = scene.display.moved(0, 0);
    for (int i = 0; i < states.size(); i++) {
      GlassState state = states.get(i);
      double[] from = new double[conditions.height()];
      double[] to = new double[from.length];
      for (int y = 0; y < from.length; y++) {
        double closes = closes(y, end);
        from[y] = i == 0 ? closes - open : Math.max(closes - open, state.since);
        to[y] =
            Math.max(
                from[y],
                i + 1 < states.size() ? Math.min(closes, states.get(i + 1).since) : closes);
      }
      if (glass.isLed()) {
        state.view.drive().ifPresent(drive -> addLeds(light, scene, state, drive, from, to));
      } else {
        addLcd(light, scene, state, from, to);
      }
    }
    return light;
  }

  private void addLcd(Patch light, Scene scene, GlassState state, double[] from, double[] to) {
    double[] remaining = new double[from.length];
    Arrays.setAll(remaining, y -> state.remaining((from[y] + to[y]) / 2));
    for (int i = 0; i < state.driven.length; i++) {
      int element = i;
      light.add(
          scene.elements.get(i),
          y -> state.level(element, remaining[y]) * (to[y] - from[y]) / open);
    }
  }

  private void addLeds(
      Patch light, Scene scene, GlassState state, LedDrive drive, double[] from, double[] to) {
    SplittableRandom chip = conditions.random(Condition.SEED, "scan", state.view.unitNumber());
    // Each chip has its own oscillator, so its bands move at their own speed.
    double hertz =
        conditions.get(Condition.SCAN)
            * (1 + conditions.share(Condition.TOLERANCE) * chip.nextDouble(-1, 1));
    double phase = chip.nextDouble();
    double pulse = drive.duty() / drive.grids();
    double peak = pulse == 0 ? 0 : exposure.ledLight(drive) / pulse / (open * hertz);
    for (int i = 0; i < state.driven.length; i++) {
      if (state.driven[i] > 0) {
        double turn = phase - (double) glass.elements().get(i).cell().com() / drive.grids();
        light.add(
            scene.elements.get(i),
            y ->
                peak
                    * (timeOn(to[y] * hertz + turn, pulse)
                        - timeOn(from[y] * hertz + turn, pulse)));
      }
    }
  }

  /** For how many scans an LED has been on after this many, if it is on at the start of each. */
  private static double timeOn(double scans, double pulse) {
    double whole = Math.floor(scans);
    return whole * pulse + Math.min(scans - whole, pulse);
  }
}
