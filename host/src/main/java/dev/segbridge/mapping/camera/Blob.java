package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import org.jspecify.annotations.Nullable;

/**
 * One connected area that a cell lights.
 *
 * @param number tells it from the other blobs of its picture
 */
record Blob(int number, Cell cell, Moments moments) {
  // The number alone is quicker to compare than the moments.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blob that && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  Offset centre() {
    return moments.centre();
  }

  double area() {
    return moments.area();
  }
}
