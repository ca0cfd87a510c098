package dev.segbridge.text;

import dev.segbridge.error.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;

/** Reads and writes counts, times and frequencies. */
public final class Units {
  private static final long SECOND = 1_000_000_000L;
  private static final long LONGEST_SECONDS = 24 * 3600;

  private Units() {}

  /** Parses a whole number within limits. {@code what} names the number in the error. */
  public static int count(String text, int min, int max, String what) {
    try {
      int value = Integer.parseInt(Names.plain(text).strip());
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException notANumber) {
      // The message below covers both text that is not a number and a number out of range.
    }
    throw new InputException(
        what
            + " must be a whole number from "
            + min
            + " to "
            + max
            + ", not "
            + Names.quote(text)
            + ".");
  }

  /** Parses a time such as 200ms, 5 s or 1.5min. */
  public static long nanos(String text) {
    Map<String, Long> units = new HashMap<>();
    name(units, 1_000, "us", "μs", "微秒");
    name(units, 1_000_000, "ms", "msec", "毫秒");
    name(units, SECOND, "s", "sec", "second", "seconds", "秒");
    name(units, 60 * SECOND, "min", "minute", "minutes", "分钟");
    name(units, 3600 * SECOND, "h");
    return scaled(text, units, LONGEST_SECONDS * SECOND)
        .orElseThrow(
            () ->
                new InputException(
                    Names.quote(text)
                        + " is not a time of up to 24 h. Give a number and a unit, as in 200ms or 5s."));
  }

  /** Parses a frequency such as 100k, 1.5 MHz or 12000. */
  public static long hertz(String text) {
    Map<String, Long> units = new HashMap<>();
    name(units, 1, "", "hz");
    name(units, 1_000, "k", "khz");
    name(units, 1_000_000, "m", "mhz");
    name(units, SECOND, "g", "ghz");
    long hertz = scaled(text, units, 100 * SECOND).orElse(0);
    if (hertz == 0) {
      throw new InputException(
          Names.quote(text) + " is not a frequency. Write it as 100k, 1M or 12000.");
    }
    return hertz;
  }

  public static String time(long nanos) {
    return withUnit(nanos, "ns", "us", "ms", "s");
  }

  public static String frequency(long hertz) {
    return withUnit(hertz, "Hz", "kHz", "MHz", "GHz");
  }

  private static void name(Map<String, Long> units, long size, String... names) {
    for (String name : names) {
      units.put(name, size);
    }
  }

  private static OptionalLong scaled(String text, Map<String, Long> units, long max) {
    String plain = Names.plain(text).strip().toLowerCase(Locale.ROOT);
    int end = 0;
    while (end < plain.length() && "0123456789.".indexOf(plain.charAt(end)) >= 0) {
      end++;
    }
    Long unit = units.get(plain.substring(end).strip());
    try {
      double value = Double.parseDouble(plain.substring(0, end)) * (unit == null ? -1 : unit);
      return unit == null || value > (double) max
          ? OptionalLong.empty()
          : OptionalLong.of(Math.round(value));
    } catch (NumberFormatException notANumber) {
      return OptionalLong.empty();
    }
  }

  /** Formats a value with up to three decimals, in the largest unit in which it is at least 1. */
  private static String withUnit(long value, String... units) {
    int step = 0;
    long size = 1;
    while (step < units.length - 1 && Math.abs(value) / size >= 1000) {
      step++;
      size *= 1000;
    }
    BigDecimal number = BigDecimal.valueOf(value, 3 * step).setScale(3, RoundingMode.HALF_UP);
    return number.stripTrailingZeros().toPlainString() + " " + units[step];
  }
}
