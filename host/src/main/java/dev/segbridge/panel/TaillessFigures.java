package dev.segbridge.panel;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * On seven segments, a 6 with no top bar is also a b, and a 9 with no bottom bar is also a q. This
 * decides between them from the characters around them.
 */
final class TaillessFigures {
  private static final Pattern RUN = Pattern.compile("[0-9bq.:]++");

  /** 0 and 5 are left out, because they are also the O and S of words such as USb. */
  private static final Pattern SURE_FIGURE = Pattern.compile("[1-46-9]");

  private static final Pattern UNIT = Pattern.compile("[CcFHhA](?![0-9A-Za-z])");

  private TaillessFigures() {}

  /** Replaces b and q by 6 and 9 where they are part of a number, and not of a word. */
  static String resolve(String text) {
    return RUN.matcher(text)
        .replaceAll(
            run ->
                isNumber(text, run)
                    ? run.group().replace('b', '6').replace('q', '9')
                    : run.group());
  }

  private static boolean isNumber(String text, MatchResult run) {
    if (SURE_FIGURE.matcher(run.group()).find()) {
      return true;
    }
    boolean unitFollows =
        run.group().length() > 1 && UNIT.matcher(text.substring(run.end())).lookingAt();
    return !isLetter(text, run.start() - 1) && (unitFollows || !isLetter(text, run.end()));
  }

  private static boolean isLetter(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
  }
}
