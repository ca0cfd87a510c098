package dev.segbridge.camera.sim;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out at its first use, by whichever thread needs it. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> work;
  private @Nullable T value;

  Lazy(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
