package dev.segbridge.session;

import dev.segbridge.capture.LevelSink;
import org.jspecify.annotations.Nullable;

/** Records the wire levels of one unit after another on a single time axis. */
final class TraceRecorder {
  /** Idle time after each unit, so that a decoder sees the last edge settle. */
  private static final long TAIL_NANOS = 100_000;

  private final Setup setup;
  private final boolean enabled;
  private @Nullable TraceFile file;
  private long earlierUnitsNanos;

  TraceRecorder(Setup setup, boolean enabled) {
    this.setup = setup;
    this.enabled = enabled;
  }

  /**
   * Returns the sink for the next unit, whose time starts at zero. The first call creates the file.
   */
  LevelSink startUnit() {
    if (!enabled || setup.trace().isEmpty()) {
      return (time, levels) -> {};
    }
    if (file == null) {
      file = new TraceFile(setup.trace().get(), setup);
    }
    TraceFile target = file;
    long offset = earlierUnitsNanos;
    return (time, levels) -> target.levels(offset + time, levels);
  }

  void endUnit(long unitNanos) {
    earlierUnitsNanos += unitNanos + TAIL_NANOS;
  }

  void finish(long lastUnitNanos) {
    TraceFile open = file;
    file = null;
    if (open != null) {
      open.finish(earlierUnitsNanos + lastUnitNanos + TAIL_NANOS);
    }
  }
}
