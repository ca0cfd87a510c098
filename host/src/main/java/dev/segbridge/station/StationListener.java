package dev.segbridge.station;

import dev.segbridge.script.StepResult;
import dev.segbridge.station.record.Attempt;

/**
 * Is told what a station does. It is called on a fixture's thread, and the fixture waits for it.
 */
public interface StationListener {
  /** This attempt was running when the station last ended. */
  default void interrupted(Attempt attempt) {}

  default void begun(FixtureStatus fixture) {}

  /** A step has failed. That is stored, and the test goes on to find other faults. */
  default void failed(FixtureStatus fixture, StepResult step) {}

  default void finished(FixtureStatus fixture, Attempt attempt) {}

  /** The unit was not tested, because a hook refused it. */
  default void refused(FixtureStatus fixture, String why) {}

  /** A fixture's bridge or camera has gone, or has come back. */
  default void connectionChanged(FixtureStatus fixture) {}

  /** The station has stopped, and will test no more units. */
  default void halted() {}
}
