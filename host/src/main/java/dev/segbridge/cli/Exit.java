package dev.segbridge.cli;

import dev.segbridge.error.ChipException;
import dev.segbridge.error.InputException;
import dev.segbridge.error.UserFacingException;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.StationStoppedException;

/** The exit codes. */
final class Exit {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int FIXTURE_ERROR = 3;

  /** The code that shells report for a process that was ended by Ctrl-C. */
  static final int INTERRUPTED = 130;

  private Exit() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS, UNVERIFIED, SKIPPED -> PASSED;
      case FAIL -> FAILED;
      case ERROR -> FIXTURE_ERROR;
      case ABORTED -> INTERRUPTED;
    };
  }

  static int of(UserFacingException failure) {
    return failure instanceof ChipException
            || (failure instanceof StationStoppedException stop && stop.byRule())
        ? FAILED
        : failure instanceof InputException ? BAD_INPUT : FIXTURE_ERROR;
  }
}
