package dev.segbridge.script;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.panel.Panel;
import java.util.Optional;
import java.util.Set;

/**
 * The person who looks at the panel. If nobody answers, each method throws a {@code
 * NoAnswerException}.
 */
public interface Operator {
  /** What an operator says to end a test with no verdict on the unit, as after a wrong scan. */
  String ABANDON = "abandon";

  static NoAnswerException abandoned() {
    return new NoAnswerException("Nobody looked: the operator abandoned the test.");
  }

  /**
   * What the operator is shown.
   *
   * @param words the script's own question, or empty
   * @param label which picture of a pattern this is, or empty
   * @param expected what should be lit; empty where telling would give the answer away
   * @param simulated what the simulated glass shows, since there is no real one to look at
   */
  record Question(
      Panel panel,
      String words,
      String label,
      Optional<Set<Cell>> expected,
      Optional<Set<Cell>> simulated) {}

  /** A picture may be wrong without the operator saying where. */
  record Judgement(boolean right, Set<Cell> wrong) {}

  Judgement look(Question question) throws InterruptedException;

  /** What the operator reads on the panel. */
  String code(Question question) throws InterruptedException;

  /** Names the key to press now; empty when there is none, or no longer. */
  void tell(String key);
}
