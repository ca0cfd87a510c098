package dev.segbridge.script;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.ChipException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.error.UserFacingException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a checked script. After a FAIL, the other checks of that step are skipped and the run goes
 * on, so that one run finds every fault. An ERROR ends the run. If the bridge failed, ERROR is also
 * the verdict after a FAIL, because the bridge may have caused that FAIL. A question that gets no
 * answer never hides a FAIL.
 */
public final class Runner {
  /** The name of what comes before the first named step, or of a script that names none. */
  private static final String UNNAMED = "script";

  private final Script script;
  private final StepContext context;
  private final Consumer<StepResult> onStepEnded;

  /**
   * The key is twice the line of the step's heading. A step inside a repeat keeps its worst result.
   * If the run ends in a step that has failed, the reason has a result of its own, under the next
   * key.
   */
  private final SortedMap<Integer, StepResult> results = new TreeMap<>();

  private Statement.Heading heading = new Statement.Heading(0, UNNAMED);
  private long began = System.nanoTime();
  private @Nullable StepResult problem;
  private boolean ended;
  private boolean unanswered;
  private final boolean failFast;

  private Runner(
      Script script, StepContext context, boolean failFast, Consumer<StepResult> onStepEnded) {
    this.failFast = failFast;
    this.script = script;
    this.context = context;
    this.onStepEnded = onStepEnded;
  }

  /**
   * {@code onStepEnded} is called after each named step. An interrupt gives ABORTED, and clears the
   * thread's flag.
   */
  public static RunResult run(
      Script script, StepContext context, Consumer<StepResult> onStepEnded) {
    return run(script, context, false, onStepEnded);
  }

  /** With {@code failFast}, the run ends at its first FAIL. */
  public static RunResult run(
      Script script, StepContext context, boolean failFast, Consumer<StepResult> onStepEnded) {
    Runner runner = new Runner(script, context, failFast, onStepEnded);
    if (script.usesCamera()) {
      context.camera().ifPresent(camera -> runner.attempt(0, camera::require));
    }
    runner.attempt(0, () -> context.session().connect());
    runner.runAll(script.statements());
    // A write-only step cannot tell that its bridge has gone.
    runner.attempt(0, context.session()::requireBridge);
    runner.endStep();
    List<StepResult> steps = List.copyOf(runner.results.values());
    Verdict verdict =
        (runner.unanswered
                ? Stream.of(Verdict.FAIL, Verdict.ERROR)
                : Stream.of(Verdict.ABORTED, Verdict.ERROR, Verdict.FAIL))
            .filter(bad -> steps.stream().anyMatch(step -> step.verdict() == bad))
            .findFirst()
            .orElse(context.verified() ? Verdict.PASS : Verdict.UNVERIFIED);
    return new RunResult(verdict, steps);
  }

  private void runAll(List<Statement> statements) {
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (statement instanceof Statement.Heading next) {
        endStep();
        heading = next;
        problem = ended ? outcome(Verdict.SKIPPED, "", List.of(), List.of()) : null;
      } else if (statement instanceof Statement.Repeat repeat) {
        for (int round = 0; round == 0 || (round < repeat.count() && !ended); round++) {
          runAll(repeat.body());
        }
      } else if (statement instanceof Statement.Action action
          && (problem == null || !(action.step() instanceof Step.Check))) {
        context.nextStepShowsPattern(
            i + 1 < statements.size()
                && statements.get(i + 1) instanceof Statement.Action next
                && next.step() instanceof Step.Check check
                && check.showsPattern());
        attempt(action.line(), () -> action.step().run(context));
      }
    }
  }

  private interface Work {
    void run() throws InterruptedException;
  }

  private void attempt(int line, Work work) {
    if (ended) {
      return;
    }
    String place = script.place(line);
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      work.run();
    } catch (ChipException wrong) {
      context.judgedBy("chip", true);
      fail(
          outcome(
              Verdict.FAIL,
              place + context.takeRemark() + wrong.getMessage(),
              List.of(),
              List.of()));
    } catch (CheckFailure wrong) {
      fail(
          outcome(
              Verdict.FAIL,
              place + context.takeRemark() + wrong.getMessage(),
              wrong.segments,
              wrong.causes));
      ended |= wrong.endsRun;
    } catch (UserFacingException broken) {
      boolean interrupted = Thread.interrupted();
      unanswered = broken instanceof NoAnswerException && !interrupted;
      end(
          interrupted ? Verdict.ABORTED : Verdict.ERROR,
          place + context.takeRemark() + broken.getMessage());
    } catch (InterruptedException interrupted) {
      end(Verdict.ABORTED, place + "interrupted.");
    }
  }

  /** A failure counts only if the bridge still works after it. */
  private void fail(StepResult failure) {
    StepResult earlier = problem;
    problem = earlier == null ? failure : earlier;
    attempt(
        0,
        () -> {
          try {
            context.session().requireBridge();
          } catch (BridgeException broken) {
            problem = earlier;
            throw broken;
          }
        });
    ended |= failFast;
  }

  private void end(Verdict verdict, String message) {
    if (problem != null) {
      endStep();
    }
    problem = outcome(verdict, message, List.of(), List.of());
    ended = true;
  }

  private StepResult outcome(
      Verdict verdict, String message, List<String> segments, List<String> causes) {
    return new StepResult(heading.name(), verdict, "", message, segments, causes, 0);
  }

  private void endStep() {
    String remark = context.takeRemark().strip();
    StepResult how =
        problem == null ? outcome(Verdict.PASS, remark, List.of(), List.of()) : problem;
    long now = System.nanoTime();
    StepResult result =
        new StepResult(
            how.name(),
            how.verdict(),
            context.takeJudges(),
            how.message(),
            how.segments(),
            how.causes(),
            (now - began) / 1_000_000,
            context.takeAttachments());
    began = now;
    boolean reportable = heading.line() > 0 || problem != null || !result.judge().isEmpty();
    int key = 2 * heading.line();
    StepResult earlier = results.get(key);
    if (reportable && !(how.verdict() == Verdict.SKIPPED && earlier != null)) {
      if (earlier == null || earlier.verdict() == Verdict.PASS) {
        // A round that needed the operator says more than a later one that simply passed.
        boolean saysLess =
            earlier != null && !earlier.message().isEmpty() && result.message().isEmpty();
        results.put(key, saysLess ? earlier : result);
      } else if (how.verdict() == Verdict.ERROR || how.verdict() == Verdict.ABORTED) {
        results.put(key + 1, result);
      }
      onStepEnded.accept(result);
    }
  }
}
