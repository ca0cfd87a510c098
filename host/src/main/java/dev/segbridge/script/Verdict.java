package dev.segbridge.script;

/** The outcome of a step or of a run. */
public enum Verdict {
  PASS,
  /** The panel is bad. */
  FAIL,
  /** The fixture or the operator failed, which says nothing of the panel. */
  ERROR,
  /** It was interrupted by Ctrl-C, or by the end of the process. */
  ABORTED,
  /** Only for a step: the run ended before this step. */
  SKIPPED,
  /** Only for a run: nothing went wrong, but nothing was checked. */
  UNVERIFIED;

  /** Whether it says that the panel is good or bad. */
  public boolean isPassOrFail() {
    return this == PASS || this == FAIL;
  }
}
