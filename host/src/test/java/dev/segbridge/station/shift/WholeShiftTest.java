package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict belongs to one physical unit in one fixture. {@code scripts/bench shift} runs more. */
@Timeout(300)
class WholeShiftTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void noClumsyShiftPassesTheWrongUnitOrLosesAFail(boolean onPage, boolean hasLid)
      throws Exception {
    Set<Event> possible = EnumSet.allOf(Event.class);
    possible.removeAll(hasLid ? Set.of(Event.TEST_OF_EMPTY_FIXTURE) : Event.ONLY_WITH_LID);
    assertThat(SimulatedShift.runAll(16, onPage, hasLid, hasLid ? 50 : 100, folder))
        .containsOnlyKeys(possible);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSeedReplays(boolean onPage) throws Exception {
    SimulatedShift shift = new SimulatedShift(10, onPage, false);
    assertThat(shift.run(100, folder)).isEqualTo(shift.run(100, folder));
  }
}
