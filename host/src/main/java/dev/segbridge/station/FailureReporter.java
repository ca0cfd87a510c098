package dev.segbridge.station;

import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports a unit's first failed step before the operator is asked anything more, because that may
 * take a long time.
 */
final class FailureReporter implements Prompter {
  private final Prompter prompter;
  private final Consumer<StepResult> report;
  private @Nullable StepResult failure;
  private boolean reported;

  FailureReporter(Prompter prompter, Consumer<StepResult> report) {
    this.prompter = prompter;
    this.report = report;
  }

  void stepEnded(StepResult step) {
    if (failure == null && step.verdict() == Verdict.FAIL) {
      failure = step;
    }
  }

  @Override
  public <T> T ask(Question<T> question) throws InterruptedException {
    reportOnce();
    return prompter.ask(question);
  }

  @Override
  public void requestKey(String key) {
    reportOnce();
    prompter.requestKey(key);
  }

  private void reportOnce() {
    if (failure != null && !reported) {
      reported = true;
      report.accept(failure);
    }
  }
}
