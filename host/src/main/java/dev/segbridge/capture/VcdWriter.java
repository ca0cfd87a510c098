package dev.segbridge.capture;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes levels as a Value Change Dump, in steps of 10 ns. */
public final class VcdWriter implements LevelSink {
  static final int STEP_NANOS = 10;

  /** The start of the file's comment. It tells a reader that the times are exact. */
  static final String MAKER = "segbridge, ";

  private final Writer out;
  private final int wires;
  private @Nullable IOException failure;
  private long pendingStep;
  private int pending = -1;
  private int written = -1;

  public VcdWriter(Writer out, List<String> names, String comment) {
    this.out = out;
    this.wires = names.size();
    write(
        "$comment "
            + MAKER
            + comment
            + " $end\n$timescale "
            + STEP_NANOS
            + " ns $end\n$scope module bus $end\n");
    for (int wire = 0; wire < wires; wire++) {
      write("$var wire 1 " + code(wire) + " " + names.get(wire) + " $end\n");
    }
    write("$upscope $end\n$enddefinitions $end\n");
  }

  /** Changes at one instant become one entry, so that the file has no pulse of zero width. */
  @Override
  public void levels(long timeNanos, int levels) {
    if (timeNanos / STEP_NANOS != pendingStep) {
      flushPending();
    }
    pendingStep = timeNanos / STEP_NANOS;
    pending = levels;
  }

  /** Ends the dump at the given time, and throws the error of any earlier write that failed. */
  public void finish(long timeNanos) throws IOException {
    flushPending();
    write("#" + Math.max(pendingStep + 1, timeNanos / STEP_NANOS) + "\n");
    if (failure != null) {
      throw failure;
    }
  }

  private void flushPending() {
    if (pending != written) {
      StringBuilder entry = new StringBuilder("#").append(pendingStep).append('\n');
      for (int wire = 0; wire < wires; wire++) {
        if (written < 0 || ((pending ^ written) >> wire & 1) != 0) {
          entry.append(pending >> wire & 1).append(code(wire)).append('\n');
        }
      }
      write(entry.toString());
      written = pending;
    }
  }

  private static char code(int wire) {
    return (char) ('a' + wire);
  }

  /** A full disk must not interrupt a transfer, so a failure is kept until {@link #finish}. */
  private void write(String text) {
    try {
      if (failure == null) {
        out.write(text);
      }
    } catch (IOException full) {
      failure = full;
    }
  }
}
