package dev.segbridge.script;

import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.StepEvidence;
import dev.segbridge.io.Json;
import java.util.List;

/**
 * How one named step went.
 *
 * @param judge who decided: "chip", "operator", "chip+operator", or empty if it has no check
 * @param segments those that looked wrong
 * @param causes every defect that fits the evidence
 */
public record StepResult(
    String name,
    Verdict verdict,
    String judge,
    String message,
    List<String> segments,
    List<String> causes,
    long millis,
    List<Attachment> attachments) {
  public StepResult(
      String name,
      Verdict verdict,
      String judge,
      String message,
      List<String> segments,
      List<String> causes,
      long millis) {
    this(name, verdict, judge, message, segments, causes, millis, List.of());
  }

  public StepResult with(List<Attachment> evidence) {
    return new StepResult(name, verdict, judge, message, segments, causes, millis, evidence);
  }

  /** The message, with any diagnosis. */
  public String explanation() {
    return switch (causes.size()) {
      case 0 -> message;
      case 1 -> message + " Likely cause: " + causes.get(0) + ".";
      default -> message + " The evidence fits several causes: " + String.join("; ", causes) + ".";
    };
  }

  /** Its fields are a public format. */
  public Json toJson() {
    Json json =
        new Json()
            .put("name", name())
            .put("verdict", verdict().name())
            .put("judge", judge())
            .put("message", message())
            .put("segments", segments())
            .put("causes", causes())
            .put("millis", millis());
    return StepEvidence.in(attachments).addTo(json);
  }
}
