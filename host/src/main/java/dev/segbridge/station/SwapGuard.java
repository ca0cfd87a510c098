package dev.segbridge.station;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.StartLevel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends one test when START shows that its unit may have been swapped. What had failed before that
 * stands. No later answer of the chip or the operator counts.
 */
final class SwapGuard implements Prompter {
  private final Prompter prompter;

  /** Why the test must end, or empty. */
  private String reason = "";

  private boolean endedAQuestion;
  private @Nullable Thread asking;

  SwapGuard(Prompter prompter) {
    this.prompter = prompter;
  }

  /**
   * Is told each change of START during the test. A pedal opens in every test, so that is allowed.
   */
  synchronized void startChanged(StartLevel level) {
    if (level != StartLevel.OPEN && reason.isEmpty()) {
      reason =
          (level == StartLevel.CLOSED
                  ? "START opened and closed again during the test"
                  : "The bridge failed and START could not be read during the test")
              + ", so the unit may have been swapped. Open the fixture, and test the unit again.";
      if (asking != null) {
        asking.interrupt();
      }
    }
  }

  /**
   * Throws if the test must end. After a question has ended the test, it does not throw, because a
   * bridge's error would cancel a fault that the operator had already reported.
   */
  synchronized void check() {
    if (!reason.isEmpty() && !endedAQuestion) {
      throw new BridgeException(reason);
    }
  }

  @Override
  public <T> T ask(Question<T> question) throws InterruptedException {
    setAsking(Thread.currentThread());
    try {
      return prompter.ask(question);
    } finally {
      setAsking(null);
    }
  }

  /** Throws if the test must end, which discards an answer that has just come. */
  private synchronized void setAsking(@Nullable Thread thread) {
    asking = reason.isEmpty() ? thread : null;
    if (!reason.isEmpty()) {
      endedAQuestion = true;
      // The interrupt was only meant to end the question.
      Thread.interrupted();
      throw new NoAnswerException(reason);
    }
  }

  @Override
  public void requestKey(String key) {
    prompter.requestKey(key);
  }

  /** The result of the test, also if the swap was seen only after its last step. */
  synchronized RunResult applyTo(RunResult result) {
    if (reason.isEmpty()
        || (result.verdict() != Verdict.PASS && result.verdict() != Verdict.UNVERIFIED)) {
      return result;
    }
    List<StepResult> steps = new ArrayList<>(result.steps());
    steps.add(new StepResult("START", Verdict.ERROR, "", reason, List.of(), List.of(), 0));
    return new RunResult(Verdict.ERROR, steps);
  }
}
