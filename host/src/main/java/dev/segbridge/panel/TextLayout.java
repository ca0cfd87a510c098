package dev.segbridge.panel;

import java.util.List;
import java.util.Map;

/**
 * What a panel says about text: its fields, bars and glyphs.
 *
 * @param version2 whether text follows the rules of format 2, in which it stays within one field
 * @param bars the names of each bar's icons or segments, from the lowest level up
 * @param glyphs the segments of each character that the user has drawn, by its code point
 */
public record TextLayout(
    boolean version2,
    List<Field> fields,
    Map<String, List<String>> bars,
    Map<Integer, List<String>> glyphs) {
  public static final TextLayout NONE = new TextLayout(false, List.of(), Map.of(), Map.of());
}
