package dev.segbridge.mapping;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Panel;
import java.util.Optional;
import java.util.Set;

/**
 * The cells that the mapper wants lit, and what it wants to know about them.
 *
 * @param settings the chip's settings while the cells are lit
 * @param guess for {@link Kind#MATCHES}, the panel as the mapper guesses it
 * @param complaint what was wrong with the last answer to this prompt, or empty
 */
public record MappingPrompt(
    int number,
    Kind kind,
    Settings settings,
    Set<Cell> lit,
    Optional<Panel> guess,
    String complaint) {
  /** Lights a prompt's cells and returns the answer. The answer is empty if the person has left. */
  public interface Handler {
    Optional<String> answer(MappingPrompt prompt) throws InterruptedException;
  }

  /** What is asked. The names are part of the format of an unfinished mapping. */
  public enum Kind {
    DIGITS("How many digits does the panel have, lit or not?"),
    ANYTHING("Is anything lit? [y/n]"),
    WHICH(
        "What is lit? A segment (1a, 2dp, 2colon, or 1b+1c for two; digits count from the left), an icon's name, or n for nothing:"),
    MATCHES("Does the panel look exactly like this? [y/n]");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  String text() {
    return (complaint + " " + number + ". " + kind.words).strip();
  }
}
