package dev.segbridge.capture;

import dev.segbridge.text.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Turns the times and value changes of a VCD file into the levels of some wires. */
final class VcdChanges implements Tokens.PlainWords {
  static final long FEMTOS_A_NANO = 1_000_000;
  private static final long LATEST_NANOS = Long.MAX_VALUE / 8;

  private final Tokens tokens;
  private final byte[][] wanted;
  private final int[] wiresByShortCode = new int[128];
  private final long stepFemtos;
  private final long stepNanos;
  private final long latestStep;
  private final LevelSink sink;
  private int levels;
  private int reported = -1;
  private boolean anyValue;
  private long time;

  /** {@code codes} holds the file's code for each wire. */
  VcdChanges(Tokens tokens, List<String> codes, long stepFemtos, LevelSink sink) {
    this.tokens = tokens;
    this.stepFemtos = stepFemtos;
    this.sink = sink;
    stepNanos = stepFemtos / FEMTOS_A_NANO;
    latestStep = LATEST_NANOS / Math.max(1, stepNanos);
    levels = (1 << codes.size()) - 1;
    wanted =
        codes.stream().map(code -> code.getBytes(StandardCharsets.UTF_8)).toArray(byte[][]::new);
    for (int wire = 0; wire < wanted.length; wire++) {
      if (wanted[wire].length == 1) {
        wiresByShortCode[wanted[wire][0]] |= 1 << wire;
      }
    }
  }

  @Override
  public boolean time(long steps) {
    long next = nanos(steps);
    if (next > time) {
      report();
      time = next;
    }
    return next == time;
  }

  @Override
  public void level(boolean high, byte code) {
    int wires = wiresByShortCode[code];
    levels = (levels & ~wires) | (high ? wires : 0);
    anyValue = true;
  }

  /** Takes the current word, whatever its form. */
  void takeWord() throws IOException {
    char first = tokens.charAt(0);
    if (first != '#') {
      change(first);
    } else if (!time(tokens.number()) && !tokens.isCut()) {
      throw tokens.error(
          Names.quote(tokens.text())
              + " is not a time after the one before. The file is damaged; export it again.");
    }
  }

  /** Reports the last levels, and returns the last time. */
  long finish() {
    report();
    return time;
  }

  private void report() {
    if (anyValue && levels != reported) {
      sink.levels(time, levels);
      reported = levels;
    }
  }

  /**
   * Applies one value change. An unknown level changes nothing, and a floating wire counts as high.
   * H, L, U, W and - are VHDL's levels.
   */
  private void change(char first) throws IOException {
    char value = first;
    int codeAt = 1;
    if (first != '0' && first != '1' && "xXzZhHlLuUwW-".indexOf(first) < 0) {
      if ("bBrRsS".indexOf(first) < 0) {
        throw tokens.error(
            Names.quote(tokens.text())
                + " is not a value change. The file is damaged; export it again.");
      }
      value = tokens.charAt(tokens.length() - 1);
      codeAt = 0;
      tokens.next();
    }
    for (int wire = 0; wire < wanted.length; wire++) {
      if (tokens.isFrom(codeAt, wanted[wire]) && "xXuUwW-".indexOf(value) < 0) {
        levels = "0lL".indexOf(value) >= 0 ? levels & ~(1 << wire) : levels | 1 << wire;
      }
    }
    anyValue = true;
  }

  /** Converts time steps to nanoseconds. The result is negative if the time is not valid. */
  private long nanos(long steps) {
    if (stepFemtos < FEMTOS_A_NANO) {
      return steps < 0
          ? -1
          : steps / FEMTOS_A_NANO * stepFemtos + steps % FEMTOS_A_NANO * stepFemtos / FEMTOS_A_NANO;
    }
    return steps > latestStep ? -1 : steps * stepNanos;
  }
}
