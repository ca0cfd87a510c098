package dev.segbridge.mapping;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Panel;
import java.util.Optional;
import java.util.Set;

/** Whoever looks at an unknown panel while its cells are lit. */
public interface MappingPrompt {

  /** What is asked. */
  enum Kind {
    DIGITS("How many digits does the panel have, lit or not?"),
    ANYTHING("Is anything lit? [y/n]"),
    WHICH(
        "What is lit? A segment (1a, 2dp, 2colon; digits count from the left), an icon's name, or n for nothing:"),
    MATCHES("Does the panel look exactly like this? [y/n]");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * One question.
   *
   * @param settings the chip's settings while it is asked
   * @param expected for {@link Kind#MATCHES}, the panel as it is guessed to be
   * @param complaint what was wrong with the last answer to this question, if there was one
   */
  record Question(
      int number,
      Kind kind,
      Settings settings,
      Set<Cell> lit,
      Optional<Panel> expected,
      String complaint) {}

  /** Lights the cells and returns what was typed; empty if the witness has gone. */
  Optional<String> answer(Question question) throws InterruptedException;
}
