package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict belongs to one physical unit in one fixture. {@code scripts/bench shift} runs more. */
@Timeout(300)
class WholeShiftTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noClumsyShiftPassesTheWrongUnitOrLosesAFail(boolean onPage) throws Exception {
    Set<Event> happened = EnumSet.noneOf(Event.class);
    for (int seed = 0; seed < 16; seed++) {
      happened.addAll(new SimulatedShift(seed, onPage).run(120, folder).counts().keySet());
    }
    assertThat(happened).containsExactlyInAnyOrder(Event.values());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSeedReplays(boolean onPage) throws Exception {
    SimulatedShift shift = new SimulatedShift(10, onPage);
    assertThat(shift.run(120, folder)).isEqualTo(shift.run(120, folder));
  }
}
