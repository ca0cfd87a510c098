package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.station.StationSetup;
import dev.segbridge.station.record.RecordStore;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict belongs to one physical unit in one fixture. {@code scripts/bench shift} runs more. */
@Timeout(300)
class WholeShiftTest {
  @TempDir Path folder;

  @Test
  void theTerminalNamesTheNextFixtureWhileAQuestionIsOpen() throws Exception {
    List<PhysicalFixture> fixtures =
        Stream.generate(() -> new PhysicalFixture(false)).limit(3).toList();
    StationSetup withQuestion = new SimulatedShift(6, false, false).setup(fixtures);
    try (RecordStore store = new RecordStore(folder.resolve("records.db"));
        UserInterface terminal = new TerminalInterface(withQuestion, store, new Random(0))) {
      for (int number = 1; number <= 3; number++) {
        assertThat(terminal.announced()).isEqualTo(number);
        fixtures.get(number - 1).load(new Unit("SN" + number, Unit.Condition.GOOD));
        assertThat(terminal.scan("SN" + number)).isEqualTo(number);
      }
      assertThat(terminal.announced()).isZero();
    }
  }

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
