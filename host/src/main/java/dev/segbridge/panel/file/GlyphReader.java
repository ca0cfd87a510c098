package dev.segbridge.panel.file;

import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code glyphs} of a panel file. */
final class GlyphReader {
  private static final List<String> BARS =
      Digit.NAMES.stream().filter(name -> !Digit.isMark(name)).toList();

  /** One segment's name, or a wrong one, in "a b g1" as in "abg1". */
  private static final Pattern NAME = Pattern.compile("dp|colon|[^\\s,+]\\d*");

  private GlyphReader() {}

  static Map<Integer, List<String>> read(YamlNode node, Panel panel) {
    if (!node.isMap() && !node.items().isEmpty()) {
      throw node.error("expected a line such as `\"9\": a b c f g` for each glyph.");
    }
    Map<Integer, List<String>> glyphs = new LinkedHashMap<>();
    // YamlNode.entries would take a and A, or - and _, for the same key.
    for (int i = 0; node.isMap() && i < node.children().size(); i += 2) {
      YamlNode key = node.children().get(i);
      int character = character(key);
      List<String> segments = segments(node.children().get(i + 1));
      if (glyphs.put(character, segments) != null) {
        throw key.error(Names.quote(key.text()) + " is given twice. Remove one.");
      }
      if (panel.digits().stream().noneMatch(digit -> Lettering.canLight(digit, segments))) {
        throw key.error(
            "no digit can light exactly "
                + String.join(" ", segments)
                + ". Use segments that a digit has, and tied segments only together.");
      }
    }
    return glyphs;
  }

  private static int character(YamlNode key) {
    String text = Names.plain(key.text());
    if (text.codePointCount(0, text.length()) != 1
        || ".: ".contains(text)
        || !Names.printable(text).equals(text)) {
      throw key.error(
          Names.quote(text)
              + " cannot have a glyph. Give one character in quotes, other than a space, a point or a colon.");
    }
    return text.codePointAt(0);
  }

  private static List<String> segments(YamlNode node) {
    List<String> segments = new ArrayList<>();
    for (YamlNode item : node.items()) {
      Matcher names = NAME.matcher(Names.plain(item.text()).toLowerCase(Locale.ROOT));
      while (names.find()) {
        segments.add(
            Places.get(
                item.place(), () -> Names.pick(names.group(), BARS, "a segment of a glyph")));
      }
    }
    if (segments.isEmpty()) {
      throw node.error("this glyph has no segments. List them, as in `a b c f g`.");
    }
    return segments;
  }
}
