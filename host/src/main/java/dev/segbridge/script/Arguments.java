package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What follows a step's name: its words, and the values of each flag that was given. */
public record Arguments(String usage, List<String> words, Map<String, List<String>> flags) {

  public boolean has(Flag flag) {
    return flags.containsKey(flag.name());
  }

  public List<String> values(Flag flag) {
    return flags.getOrDefault(flag.name(), List.of());
  }

  /** The last value, if the flag was given more than once. */
  public Optional<String> value(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  public String required(Flag flag) {
    return value(flag).orElseThrow(() -> misuse(flag.name() + " " + flag.value() + " is missing."));
  }

  /** The words, of which there must be from {@code least} to {@code most}. */
  public List<String> words(int least, int most) {
    if (words.size() < least) {
      throw misuse("Something is missing.");
    }
    if (words.size() > most) {
      // An address may hold a password.
      throw misuse(
          (words.get(most).contains("://") ? "The address" : Names.quote(words.get(most)))
              + " is one word too many.");
    }
    return words;
  }

  public List<String> someWords() {
    return words(1, Integer.MAX_VALUE);
  }

  /** The words, of which there must be some, joined by spaces. */
  public String text() {
    return String.join(" ", someWords());
  }

  public InputException misuse(String problem) {
    return new InputException(problem + " Write it as: " + usage);
  }
}
