package dev.segbridge.script;

import dev.segbridge.text.Names;
import java.util.Collection;
import java.util.List;

/** How a step or command is written, and what it does, for parsers and for help. */
public record Syntax(
    String name, String words, String summary, List<Flag> flags, List<String> examples) {

  public String usage() {
    return (name + " " + words).strip();
  }

  /** Refuses a word that looks like a flag, but is not one of {@code known}. */
  public static void refuseUnknownFlag(String word, Collection<String> known) {
    if (word.length() > 3
        && word.startsWith("--")
        && Character.isLetter(word.charAt(2))
        && !word.endsWith("-")) {
      String name = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
      throw Names.unknown(name, known, "an option here");
    }
  }
}
