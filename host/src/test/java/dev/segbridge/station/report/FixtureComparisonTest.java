package dev.segbridge.station.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.script.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixtureComparisonTest {
  private final FixtureComparison comparison = new FixtureComparison();

  private void add(String fixture, String product, int units, int failed) {
    for (int unit = 0; unit < units; unit++) {
      comparison.add(fixture, product, unit < failed ? Verdict.FAIL : Verdict.PASS);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "200, 30, 600, 12, true",
    "20, 10, 600, 12, true",
    "3, 3, 600, 12, false",
    "200, 8, 600, 12, false",
    "200, 30, 4, 0, false",
    "100000, 2400, 100000, 2000, false"
  })
  void onlyAClearDifferenceOnEnoughUnitsIsMarked(
      int units, int failed, int otherUnits, int otherFailed, boolean marked) {
    add("A", "clock", units, failed);
    add("B", "clock", otherUnits, otherFailed);
    assertThat(comparison.of("A").suspect()).isEqualTo(marked);
    assertThat(comparison.of("B").suspect()).isFalse();
  }

  @Test
  void aFixtureIsNotBlamedForADifficultProduct() {
    add("A", "difficult", 900, 180);
    add("A", "easy", 100, 1);
    add("B", "difficult", 100, 20);
    add("B", "easy", 900, 9);
    assertThat(comparison.of("A")).isEqualTo(new FixtureComparison.Result(1000, 181, 181, false));
  }
}
