package dev.segbridge.inspect;

import dev.segbridge.chip.spec.Cell;
import java.util.List;
import java.util.Set;

/**
 * What a {@link Judge} says about one picture.
 *
 * @param wrong the cells that look wrong; it is empty if the judge did not say which
 * @param reason why the judge is unsure, and the remedy; otherwise empty
 */
public record Judgement(
    Outcome outcome, Set<Cell> wrong, String reason, List<Attachment> attachments) {
  public enum Outcome {
    RIGHT,
    WRONG,
    UNSURE
  }

  public static Judgement right() {
    return new Judgement(Outcome.RIGHT, Set.of(), "", List.of());
  }

  public static Judgement wrongAt(Set<Cell> cells) {
    return new Judgement(Outcome.WRONG, cells, "", List.of());
  }

  public static Judgement unsure(String reason) {
    return new Judgement(Outcome.UNSURE, Set.of(), reason, List.of());
  }

  public Judgement with(List<Attachment> evidence) {
    return new Judgement(outcome, wrong, reason, evidence);
  }
}
