package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.Windows;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * The arguments as the user typed them. On Windows, Java replaces the characters that the code page
 * lacks, and expands {@code *} and {@code ?} to file names. So there the command line is split
 * again, from its original text.
 */
final class ProcessArguments {
  private ProcessArguments() {}

  /** Whether segbridge.cmd started this process. It passes the arguments in a variable. */
  static boolean areFromCmdLauncher() {
    return Boolean.getBoolean("segbridge.cmd");
  }

  static String[] restore(String[] fromJava) {
    if (!Windows.isThisSystem()) {
      return fromJava;
    }
    if (areFromCmdLauncher()) {
      return split(System.getenv().getOrDefault("SEGBRIDGE_ARGUMENTS", "")).toArray(new String[0]);
    }
    List<String> words = split(Windows.commandLine().orElse(""));
    int jar = words.indexOf("-jar");
    return jar < 0 ? fromJava : words.subList(jar + 2, words.size()).toArray(new String[0]);
  }

  /** Refuses an argument in which Java has replaced bytes that the locale cannot decode. */
  static void requireDecoded(List<String> args) {
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw new InputException(
            Names.quote(arg)
                + " is not text in the locale's encoding, "
                + System.getProperty("native.encoding")
                + ". Set LC_ALL to an installed locale that matches the terminal, such as C.UTF-8.");
      }
    }
  }

  /** Splits by the rules of Microsoft's C runtime. A backslash is special only before a quote. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      boolean separates = !quoted && (next == ' ' || next == '\t');
      if (next == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", i + 1)) {
          word.append('"');
          i++;
        } else {
          quoted = !quoted;
        }
      } else if (!separates) {
        word.append(next);
      } else if (started) {
        words.add(word.toString());
        word.setLength(0);
      }
      started = !separates;
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }
}
