package dev.segbridge.camera.sim;

/**
 * How strongly a light excites each of the sensor's channels. The colour filters overlap, so a very
 * bright LED of any colour looks white.
 */
record Tint(float red, float green, float blue) {
  static final Tint RED_LED = new Tint(1, 0.05f, 0.035f);
  static final Tint GREEN_LED = new Tint(0.2f, 1, 0.08f);
  static final Tint WHITE_LED = new Tint(0.82f, 0.9f, 1);
  static final Tint LCD = new Tint(0.84f, 1, 0.78f);

  /** The room's light on the bench, from neutral at 0 to the yellow of a wooden table at 1. */
  static Tint room(double warmth) {
    return new Tint(1, (float) (1 - 0.25 * warmth), (float) (1 - 0.5 * warmth));
  }

  double luminance() {
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  }
}
