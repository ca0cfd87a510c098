package dev.segbridge.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Prints a benchmark's figures against their targets. */
final class Figures {
  private boolean missed;

  void atMost(String what, double value, double target, String unit) {
    report(what, value, "at most", target, unit, value <= target);
  }

  void atLeast(String what, double value, double target, String unit) {
    report(what, value, "at least", target, unit, value >= target);
  }

  void note(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private void report(
      String what, double value, String relation, double target, String unit, boolean met) {
    missed |= !met;
    note(
        "%s: %s %s (target: %s %s)%s",
        what, plain(value), unit, relation, plain(target), met ? "" : "  MISSED");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  boolean missed() {
    return missed;
  }

  static double median(List<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).sorted().toArray()[values.size() / 2];
  }
}
