package dev.segbridge.script;

import java.util.List;
import java.util.Optional;

/** How a whole script went. */
public record RunResult(Verdict verdict, List<StepResult> steps) {

  /** The step that decided a verdict other than PASS. */
  public Optional<StepResult> decidingStep() {
    return steps.stream()
        .filter(step -> step.verdict() == verdict && verdict != Verdict.PASS)
        .findFirst();
  }
}
