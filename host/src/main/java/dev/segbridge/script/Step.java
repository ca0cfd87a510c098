package dev.segbridge.script;

import dev.segbridge.prompt.Question;
import java.util.Optional;

/** A step whose arguments have been parsed, ready to run. */
public interface Step {
  void run(StepContext context) throws InterruptedException;

  /**
   * A step that can fail the unit. It is skipped after an earlier check under the same heading has
   * failed.
   */
  interface Check extends Step {
    /** The kind of question that it puts to a person, if any. */
    default Optional<Question.Kind> question() {
      return Optional.empty();
    }

    /** Whether the camera answers it. */
    default boolean usesCamera() {
      return false;
    }

    /** Whether it shows each picture of the pattern before it. */
    default boolean showsPattern() {
      return false;
    }
  }
}
