package dev.segbridge.prompt;

import java.util.Optional;
import java.util.function.Predicate;

/** A source of typed lines, such as standard input. */
public interface TextInput {
  /** Shows the prompt and returns the next line, stripped. It is empty once the input has ended. */
  Optional<String> read(String prompt) throws InterruptedException;

  /**
   * For a keyboard that also carries scans: {@code resemblesAnswer} picks the lines for this
   * prompt.
   */
  default Optional<String> read(String prompt, Predicate<String> resemblesAnswer)
      throws InterruptedException {
    return read(prompt);
  }
}
