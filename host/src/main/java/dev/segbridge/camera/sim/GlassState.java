package dev.segbridge.camera.sim;

import dev.segbridge.session.GlassView;
import java.util.function.Supplier;

/** What the glass shows from one moment on. Times are in seconds on the camera's clock. */
final class GlassState {
  final double since;
  final GlassView view;
  final Supplier<Scene> scene;

  /** For each element, 1 if it is driven and 0 if not. */
  final float[] driven;

  /** How far each element was on at {@link #since}. An LCD takes time to reach {@link #driven}. */
  final float[] start;

  private final double response;

  /** A glass that has settled. {@code response} is its time constant. */
  GlassState(double since, GlassView view, Supplier<Scene> scene, Glass glass, double response) {
    this.since = since;
    this.view = view;
    this.scene = scene;
    this.response = response;
    driven = new float[glass.elements().size()];
    for (int i = 0; i < driven.length; i++) {
      driven[i] = view.lit().contains(glass.elements().get(i).cell()) ? 1 : 0;
    }
    start = driven.clone();
  }

  /** Makes the elements start where the earlier state has left them. */
  void follow(GlassState earlier) {
    double remaining = earlier.remaining(since);
    for (int i = 0; i < start.length; i++) {
      start[i] = (float) earlier.level(i, remaining);
    }
  }

  /** The share of the way from {@link #start} to {@link #driven} that is still to go. */
  double remaining(double time) {
    double constants = Math.max(0, time - since) / response;
    return constants > 20 ? 0 : Math.exp(-constants);
  }

  double level(int element, double remaining) {
    return driven[element] + (start[element] - driven[element]) * remaining;
  }
}
