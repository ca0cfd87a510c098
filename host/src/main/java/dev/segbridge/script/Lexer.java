package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Splits one line of a script into words. It accepts the quotes and spaces that Word or a chat
 * program puts in.
 */
final class Lexer {
  private static final int LONGEST_LINE = 10_000;
  private static final String OPENING = "\"'“”‘’„«「『＂";
  private static final String DOUBLE_CLOSING = "\"“”»」』＂";
  private static final String SINGLE_CLOSING = "'‘’";

  /** A quoted word is never a flag or a keyword. */
  record Word(String text, boolean quoted) {}

  private Lexer() {}

  static List<Word> words(String line) {
    if (line.length() > LONGEST_LINE) {
      throw new InputException(
          "The line is over the limit of " + LONGEST_LINE + " characters. Split it.");
    }
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {

      char first = line.charAt(at);
      int end = at + 1;
      if (first == '#' || first == '＃') {
        break;
      } else if (OPENING.indexOf(first) >= 0) {
        String closing = SINGLE_CLOSING.indexOf(first) >= 0 ? SINGLE_CLOSING : DOUBLE_CLOSING;
        while (end < line.length()
            && !(closing.indexOf(line.charAt(end)) >= 0 && endsWord(line, end + 1))) {
          end++;
        }
        if (end == line.length()) {
          throw new InputException("A quote is left open. Close it.");
        }
        words.add(new Word(line.substring(at + 1, end++), true));
      } else if (!endsWord(line, at)) {
        while (!endsWord(line, end) && DOUBLE_CLOSING.indexOf(line.charAt(end)) < 0) {
          end++;
        }
        words.add(new Word(Names.plain(line.substring(at, end)), false));
      }
      at = end;
    }
    return words;
  }

  private static boolean endsWord(String line, int at) {
    return at == line.length()
        || Character.isWhitespace(line.charAt(at))
        || Character.isSpaceChar(line.charAt(at))
        || Character.getType(line.charAt(at)) == Character.FORMAT;
  }

  /** Separates a step's flags from its words. */
  static Arguments arguments(Syntax syntax, List<Word> words) {
    List<String> plain = new ArrayList<>();
    Map<String, List<String>> flags = new HashMap<>();
    for (Iterator<Word> rest = words.iterator(); rest.hasNext(); ) {
      Word word = rest.next();
      int sign = word.text().indexOf('=');
      String name = Names.key(sign < 0 ? word.text() : word.text().substring(0, sign));
      // One dash is enough, because word processors replace two dashes with one.
      Optional<Flag> flag =
          syntax.flags().stream()
              .filter(
                  known ->
                      !word.quoted()
                          && word.text().startsWith("-")
                          && !word.text().endsWith("-")
                          && Names.key(known.name()).equals(name))
              .findFirst();
      if (flag.isEmpty()) {
        if (!word.quoted()) {
          Syntax.refuseUnknownFlag(word.text(), syntax.flags().stream().map(Flag::name).toList());
        }
        plain.add(word.text());
      } else if (flag.get().value().isEmpty() || sign >= 0 || rest.hasNext()) {
        String value =
            flag.get().value().isEmpty()
                ? ""
                : sign >= 0 ? word.text().substring(sign + 1) : rest.next().text();
        List<String> values = flags.computeIfAbsent(flag.get().name(), key -> new ArrayList<>());
        values.add(value);
      } else {
        throw new InputException(
            flag.get().name() + " needs its " + flag.get().value() + " after it.");
      }
    }
    // "--delay 5 ms" leaves its unit among the words.
    List<String> delay = flags.get(PictureSteps.DELAY.name());
    if (delay != null && plain.size() > 1 && delay.get(0).matches("[\\d.]+")) {
      delay.set(0, delay.get(0) + plain.remove(plain.size() - 1));
    }
    return new Arguments(syntax.usage(), plain, flags);
  }
}
