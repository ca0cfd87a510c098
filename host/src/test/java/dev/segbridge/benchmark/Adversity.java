package dev.segbridge.benchmark;

import java.util.Locale;
import java.util.SplittableRandom;

/**
 * One way in which a camera's view is worse than the standard conditions. Its strength is random,
 * because a wrong verdict is most likely where the view is only just too bad.
 */
enum Adversity {
  NONE("", 0, 0),
  CLIPPING("light", 5, 100),
  BANDS("exposure", 1, 8),
  STANDING_BANDS("tolerance", 0.01, 0.3),
  WHITE_GLARE("glare", 80, 300),
  BLUR("blur", 2.5, 10),
  FROZEN_FRAMES("frozen", 1, 60),
  LATE_FRAMES("late", 4, 45),
  PREVIOUS_UNIT("", 0, 0),
  SLOW_LCD("response", 150, 2000),
  OUT_OF_VIEW("offset", 35, 80),
  UPSIDE_DOWN("turn", 180, 180);

  private final String condition;
  private final double least;
  private final double most;

  Adversity(String condition, double least, double most) {
    this.condition = condition;
    this.least = least;
    this.most = most;
  }

  /** What to add to the camera's conditions. The strength is even on a logarithmic scale. */
  String conditions(SplittableRandom random) {
    double value = least * Math.pow(most / least, random.nextDouble());
    return condition.isEmpty() ? "" : String.format(Locale.ROOT, ",%s=%.1f", condition, value);
  }

  /** Whether the camera cannot know that even a good unit is good. */
  boolean forbidsPass() {
    return this == PREVIOUS_UNIT || this == OUT_OF_VIEW || this == UPSIDE_DOWN;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
