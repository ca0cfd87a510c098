package dev.segbridge.chip.spec;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;

/** The chip's supply voltage, on which timing limits and input thresholds depend. */
public enum Supply {
  /** The supply was not given, so the slower timing limits apply. */
  UNKNOWN,
  LOW_3V3,
  HIGH_5V;

  public static Supply parse(String text) {
    return switch (Names.key(text)) {
      case "3", "3v", "3.0", "3.3", "3.3v", "3v3" -> LOW_3V3;
      case "5", "5v", "5.0", "5.0v" -> HIGH_5V;
      default -> throw new InputException("The supply is 3.3 or 5, not " + Names.quote(text) + ".");
    };
  }
}
