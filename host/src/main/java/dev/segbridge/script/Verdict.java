package dev.segbridge.script;

/** The outcome of a step or of a run. */
public enum Verdict {
  PASS,
  /** The panel is bad. */
  FAIL,
  /** The fixture or the operator failed, which says nothing of the panel. */
  ERROR,
  /** Ctrl-C, or the end of the process, cut it short. */
  ABORTED,
  /** Of a step only: the run had ended before it. */
  SKIPPED,
  /** Of a run only: nothing went wrong, but nothing was checked. */
  UNVERIFIED
}
