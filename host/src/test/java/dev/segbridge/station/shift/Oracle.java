package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Says which verdicts are allowed. It knows only the physical world: which units were on the wires,
 * what is wrong with them, and what the operator said.
 */
final class Oracle {
  private final List<PhysicalFixture> fixtures;
  private final Set<Integer> rejected = new HashSet<>();
  private final Set<Integer> disturbed = new HashSet<>();
  private final Set<Integer> swapped = new HashSet<>();
  private final List<String> shown = new ArrayList<>();

  Oracle(List<PhysicalFixture> fixtures) {
    this.fixtures = fixtures;
  }

  /** The operator has said that the glass in this fixture looks wrong. */
  void rejected(int fixture) {
    rejected.add(fixture);
  }

  /** The operator has done something that may cost a good unit its PASS. */
  void disturbed(int fixture) {
    disturbed.add(fixture);
  }

  /** The lid has been closed on another unit in mid-test. */
  void swapped(int fixture) {
    swapped.add(fixture);
  }

  /** Returns whether the test was disturbed. */
  boolean check(UserInterface.Shown result) {
    Set<Unit> driven = fixtures.get(result.fixture() - 1).takeDriven();
    boolean wasRejected = rejected.remove(result.fixture());
    boolean wasDisturbed = disturbed.remove(result.fixture());
    boolean wasSwapped = swapped.remove(result.fixture());
    boolean ownAndGood = driven.equals(Set.of(new Unit(result.serial(), Unit.Condition.GOOD)));
    boolean badChip = driven.stream().anyMatch(unit -> unit.condition() == Unit.Condition.BAD_CHIP);
    if (wasRejected || badChip) {
      assertThat(result.verdict())
          .as("lost FAIL: %s, on %s", result, driven)
          .isEqualTo(Verdict.FAIL);
    } else if (wasSwapped) {
      assertThat(result.verdict()).as("after a swap: %s", result).isEqualTo(Verdict.ERROR);
    } else if (!ownAndGood) {
      assertThat(result.verdict())
          .as("false PASS: %s, on %s", result, driven)
          .isNotEqualTo(Verdict.PASS);
    } else if (!wasDisturbed) {
      assertThat(result.verdict()).as("lost PASS: %s", result).isEqualTo(Verdict.PASS);
    } else {
      assertThat(result.verdict()).as("false FAIL: %s", result).isNotEqualTo(Verdict.FAIL);
    }
    shown.add(result.serial() + " " + result.verdict());
    return wasDisturbed;
  }

  /** At the end of a shift, every test has had a verdict, and the records are what was shown. */
  List<String> checkRecords(Path database) throws IOException {
    fixtures.forEach(
        fixture -> assertThat(fixture.takeDriven()).as("tested with no verdict").isEmpty());
    List<String> stored = new ArrayList<>();
    try (RecordReader reader = RecordReader.open(database.toString(), Map.of())) {
      reader.each(
          RecordFilter.ALL,
          (attempt, first) -> stored.add(attempt.serial() + " " + attempt.verdict()));
    }
    assertThat(bySerial(stored)).isEqualTo(bySerial(shown));
    return stored;
  }

  /** The attempts of each serial number keep their order. */
  private static Map<String, List<String>> bySerial(List<String> attempts) {
    return attempts.stream()
        .collect(Collectors.groupingBy(attempt -> attempt.substring(0, attempt.lastIndexOf(' '))));
  }
}
