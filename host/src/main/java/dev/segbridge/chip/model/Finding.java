package dev.segbridge.chip.model;

import dev.segbridge.text.Units;

/**
 * Something wrong or suspicious on the wires, with the time of its first occurrence.
 *
 * @param error true for a broken limit or a malformed frame, false for what is legal but suspicious
 * @param count how often the same kind of thing happened
 */
public record Finding(boolean error, long timeNanos, String message, long count) {

  public String level() {
    return error ? "error" : "warning";
  }

  @Override
  public String toString() {
    return level()
        + " at "
        + Units.time(timeNanos)
        + ": "
        + message
        + (count > 1 ? " (" + count + " times)" : "");
  }
}
