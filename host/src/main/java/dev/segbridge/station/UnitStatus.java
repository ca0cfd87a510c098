package dev.segbridge.station;

import dev.segbridge.script.StepResult;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.record.Sample;
import dev.segbridge.station.record.UnitLabel;
import java.util.List;
import java.util.Optional;

/**
 * The unit that is in a fixture, as far as the station knows.
 *
 * @param earlier its attempts before this one
 * @param failedStep the first step that failed, while the test still goes on. It is already stored
 * @param finished the record of the attempt, once it is on the disk
 * @param refusal why the unit was not tested, or empty
 */
public record UnitStatus(
    UnitLabel label,
    Sample sample,
    boolean running,
    List<RecordStore.Earlier> earlier,
    Optional<StepResult> failedStep,
    Optional<Attempt> finished,
    String refusal) {
  static UnitStatus started(UnitLabel label, Sample sample) {
    return new UnitStatus(label, sample, true, List.of(), Optional.empty(), Optional.empty(), "");
  }

  UnitStatus withEarlier(List<RecordStore.Earlier> attempts) {
    return new UnitStatus(label, sample, running, attempts, failedStep, finished, refusal);
  }

  UnitStatus failedAt(StepResult step) {
    return new UnitStatus(label, sample, running, earlier, Optional.of(step), finished, refusal);
  }

  UnitStatus ended(Attempt attempt) {
    return new UnitStatus(
        label, sample, false, earlier, Optional.empty(), Optional.of(attempt), "");
  }

  UnitStatus refused(String why) {
    return new UnitStatus(label, sample, false, earlier, Optional.empty(), Optional.empty(), why);
  }
}
