package dev.segbridge.station.record;

import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.StepEvidence;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One attempt at one unit. It is plain data, and knows no format.
 *
 * @param id unique across stations, and in order of time
 * @param finished empty for an attempt that never ended
 * @param link the link's counters during this attempt, by name
 */
public record Attempt(
    String id,
    UnitLabel label,
    Sample sample,
    int attempt,
    Origin origin,
    Instant started,
    Optional<Instant> finished,
    String firmware,
    RunResult result,
    Map<String, Long> link) {

  /**
   * Where, by whom and with what a unit was tested. The hashes are SHA-256. {@code shift} is the
   * time at which the shift began, or empty in a record of format 1.
   */
  public record Origin(
      String station,
      String fixture,
      String operator,
      String shift,
      boolean simulated,
      String toolVersion,
      String scriptName,
      String scriptHash,
      String panelName,
      String panelHash) {}

  public String serial() {
    return label.serial();
  }

  public Verdict verdict() {
    return result.verdict();
  }

  /** The same attempt, in which each step has the attachments that are given for its index. */
  public Attempt withAttachments(IntFunction<List<Attachment>> attachments) {
    List<StepResult> steps =
        IntStream.range(0, result.steps().size())
            .mapToObj(index -> result.steps().get(index).with(attachments.apply(index)))
            .toList();
    return new Attempt(
        id,
        label,
        sample,
        attempt,
        origin,
        started,
        finished,
        firmware,
        new RunResult(result.verdict(), steps),
        link);
  }

  /** Why it did not pass; empty if it did. */
  public String explanation() {
    return result
        .decidingStep()
        .map(step -> step.name() + ": " + step.explanation())
        .orElse(verdict() == Verdict.ABORTED ? "The test was cut short." : "");
  }

  /** The camera's evidence of why it did not pass: that of the first such step that has a photo. */
  public Optional<StepEvidence> evidence() {
    return result.steps().stream()
        .filter(step -> step.verdict() == verdict() && step.verdict() != Verdict.PASS)
        .map(step -> StepEvidence.in(step.attachments()))
        .filter(evidence -> evidence.photo().isPresent())
        .findFirst();
  }

  /** Every segment that looked wrong. */
  public Set<String> segments() {
    Set<String> all = new LinkedHashSet<>();
    result.steps().forEach(step -> all.addAll(step.segments()));
    return all;
  }

  /** The shortest list of causes that any step gave. */
  public List<String> causes() {
    return result.steps().stream()
        .map(StepResult::causes)
        .filter(causes -> !causes.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** For a failed unit, its diagnosis. If there is none, the step that failed. */
  public String cause() {
    if (verdict() != Verdict.FAIL) {
      return "";
    }
    return causes().isEmpty()
        ? "step: " + result.decidingStep().map(StepResult::name).orElse("")
        : String.join(" or ", causes());
  }
}
