package dev.segbridge.panel;

import java.util.Optional;

/**
 * Text to show, and where.
 *
 * @param field empty for the whole panel
 * @param align empty for the field's own alignment
 */
public record TextRequest(String text, Optional<String> field, Optional<Lettering.Align> align) {

  public static TextRequest of(String text) {
    return new TextRequest(text, Optional.empty(), Optional.empty());
  }

  public static TextRequest inField(String field, String text) {
    return new TextRequest(text, Optional.of(field), Optional.empty());
  }

  public TextRequest aligned(Lettering.Align side) {
    return new TextRequest(text, field, Optional.of(side));
  }
}
