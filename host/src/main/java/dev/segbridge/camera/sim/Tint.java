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
  static final Tint ROOM = new Tint(1, 0.95f, 0.86f);

  double luminance() {
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  }
}
