package dev.segbridge.station.report;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the fixtures that fail more units than the others do. It compares product by product (the
 * Mantel-Haenszel test), so that a fixture is not blamed for testing a difficult product.
 */
final class FixtureComparison {
  static final int MIN_UNITS = 20;
  private static final int MIN_FAILURES = 5;

  /** By chance alone, about one fixture in 740 lies this many standard deviations too high. */
  private static final double MIN_DEVIATIONS = 3;

  /** With very many units, even a difference that is too small to matter is beyond chance. */
  private static final double MIN_RATIO = 1.5;

  private static final int MAX_PRODUCTS = 200;

  /**
   * A fixture's units of the products that other fixtures also tested, the failures among them, and
   * how many would have failed at the other fixtures' rate.
   */
  record Result(long units, long failed, double expected, boolean suspect) {}

  /** By product, then by fixture. */
  private final Map<String, Map<String, VerdictCounts>> counts = new HashMap<>();

  /** Takes a unit's first PASS or FAIL. The caller limits the number of fixtures. */
  void add(String fixture, String product, Verdict verdict) {
    if (counts.size() < MAX_PRODUCTS || counts.containsKey(product)) {
      counts
          .computeIfAbsent(product, key -> new HashMap<>())
          .computeIfAbsent(fixture, key -> new VerdictCounts())
          .add(verdict, true);
    }
  }

  Result of(String fixture) {
    long units = 0;
    long failed = 0;
    double expected = 0;
    double excess = 0;
    double variance = 0;
    for (Map<String, VerdictCounts> product : counts.values()) {
      VerdictCounts own = product.get(fixture);
      if (own == null || product.size() < 2) {
        continue;
      }
      double all = product.values().stream().mapToDouble(each -> (double) each.units()).sum();
      double allFailed =
          product.values().stream().mapToDouble(each -> (double) each.count(Verdict.FAIL)).sum();
      long ownFailed = own.count(Verdict.FAIL);
      double share = own.units() / all;
      units += own.units();
      failed += ownFailed;
      expected += own.units() * (allFailed - ownFailed) / (all - own.units());
      excess += ownFailed - share * allFailed;
      variance += share * (1 - share) * allFailed * (all - allFailed) / (all - 1);
    }
    boolean beyondChance = excess - 0.5 > MIN_DEVIATIONS * Math.sqrt(variance);
    return new Result(
        units,
        failed,
        expected,
        units >= MIN_UNITS
            && failed >= MIN_FAILURES
            && failed >= MIN_RATIO * expected
            && beyondChance);
  }
}
