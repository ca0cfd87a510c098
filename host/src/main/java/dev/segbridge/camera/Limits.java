package dev.segbridge.camera;

/**
 * What a segment must reach to pass.
 *
 * @param minBrightness its least brightness, where 1 is a typical segment of the same unit
 * @param maxMissing the largest part of its area that may be missing, from 0 to 1
 */
public record Limits(double minBrightness, double maxMissing) {
  public static final Limits DEFAULT = new Limits(0.7, 0.15);

  /** Limits that are easier to meet by this much, or harder if it is negative. */
  Limits eased(double margin) {
    return new Limits(minBrightness - margin, Math.max(0, maxMissing + margin));
  }
}
