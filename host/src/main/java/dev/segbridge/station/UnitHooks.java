package dev.segbridge.station;

import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.Sample;
import dev.segbridge.station.record.UnitLabel;
import java.util.Optional;

/**
 * Lets another system, such as an MES, take part in each test. It is called on the fixture's
 * thread.
 */
public interface UnitHooks {
  UnitHooks NONE = new UnitHooks() {};

  /** Why this unit must not be tested, if it must not. No pin has moved yet. */
  default Optional<String> refusal(UnitLabel label, Sample sample, Attempt.Origin origin)
      throws InterruptedException {
    return Optional.empty();
  }

  /** The attempt is on the disk. This must return at once. */
  default void stored(Attempt attempt) {}
}
