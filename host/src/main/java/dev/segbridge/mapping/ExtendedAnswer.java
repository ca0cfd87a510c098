package dev.segbridge.mapping;

import dev.segbridge.error.InputException;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.text.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An answer to "what is lit?" that only panel format 2 can hold: tied bars, half of a or d, or a
 * point that is also the lower dot of a colon.
 */
final class ExtendedAnswer {
  private static final Pattern POINT_IN_COLON =
      Pattern.compile("([1-9][0-9]{0,2})(?:dp\\+\\1?colon|colon\\+\\1?dp)");

  private ExtendedAnswer() {}

  /** The segments that the answer names, or none if it is any other answer. */
  static List<PanelBuilder.Segment> segments(String answer) {
    String key = Names.key(answer);
    Matcher both = POINT_IN_COLON.matcher(key);
    if (both.matches()) {
      int digit = Integer.parseInt(both.group(1)) - 1;
      return List.of(
          new PanelBuilder.Segment(digit, Digit.POINT),
          new PanelBuilder.Segment(digit, Digit.COLON));
    }
    List<PanelBuilder.Segment> named = PanelBuilder.parseSegments(answer);
    // Without a plus sign, 2ch and 1kg are more likely to be icons.
    boolean extended =
        named.size() == 1
            ? Digit.SIXTEEN_ONLY.contains(named.get(0).name())
            : key.contains("+") || key.matches("[0-9]+[a-g]+");
    return extended ? named : List.of();
  }

  /** Refuses a tie that a panel cannot have, so that it does not become the name of an icon. */
  static void refuseOtherTies(String answer) {
    List<String> parts = Names.split(Names.plain(answer), "+, ");
    if (parts.size() > 1
        && parts.stream().allMatch(part -> PanelBuilder.parseSegment(part).isPresent())) {
      throw new InputException(
          "Join the bars of one digit with a plus sign, as in 1b+1c. If one cell lights anything else together, give it an icon's name.");
    }
  }
}
