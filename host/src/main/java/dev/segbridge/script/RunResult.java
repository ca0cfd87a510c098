package dev.segbridge.script;

import java.util.List;
import java.util.Optional;

/** How a whole script went. */
public record RunResult(Verdict verdict, List<StepResult> steps) {

  /**
   * The same result, but FAIL if any step failed. A later error does not make a bad unit untested.
   */
  public RunResult keepingFailure() {
    return steps.stream().anyMatch(step -> step.verdict() == Verdict.FAIL)
        ? new RunResult(Verdict.FAIL, steps)
        : this;
  }

  /** The step that decided a verdict other than PASS. */
  public Optional<StepResult> decidingStep() {
    return steps.stream()
        .filter(step -> step.verdict() == verdict && verdict != Verdict.PASS)
        .findFirst();
  }
}
