package dev.segbridge.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Requotes the YAML values that people paste from a command line, so that they mean what they show.
 * YAML would read the path {@code "C:\tests\new"} with a tab and a line break in it, and the
 * pattern {@code [A-Z]+} as a broken list.
 */
public final class LiteralValues {
  private static final Pattern QUOTED =
      Pattern.compile("(\\h*+(?:-|[\\w -]++:)\\h++)(\".*?)(\\h#[^\"]*+)?");
  private static final Pattern BRACKETED_PATTERN =
      Pattern.compile("(?i)(\\h*+[\\w -]{0,20}pattern\\h*+:\\h++)(\\[.*?)(\\h#.*+)?");

  /** No command line is longer, and the patterns above are slow on a very long line. */
  private static final int MAX_LINE_LENGTH = 8_192;

  private LiteralValues() {}

  /** Every line keeps its number. */
  public static String requote(String yaml) {
    return yaml.lines()
        .map(line -> line.length() > MAX_LINE_LENGTH ? line : requoteLine(line))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String requoteLine(String line) {
    Matcher pattern = BRACKETED_PATTERN.matcher(line);
    if (pattern.matches()) {
      return pattern.group(1) + literal(pattern.group(2).strip());
    }
    Matcher quoted = QUOTED.matcher(line);
    if (!quoted.matches()) {
      return line;
    }
    String value = quoted.group(2).strip();
    String unescaped = value.replace("\\\\", "").replace("\\\"", "");
    if (unescaped.matches("\"[^\"\\\\]*+\"") || value.lastIndexOf('"') == 0) {
      // This is proper YAML, or its closing quote is not on this line.
      return line;
    }
    // In `"C:\Program Files\mes.exe" check`, the quotes are for the shell.
    boolean oneString = value.indexOf('"', 1) == value.length() - 1;
    return quoted.group(1) + literal(oneString ? value.substring(1, value.length() - 1) : value);
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
