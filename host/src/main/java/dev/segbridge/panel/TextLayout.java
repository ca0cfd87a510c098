package dev.segbridge.panel;

/** What a panel says about text: its fields, bars and glyphs. */
public record TextLayout() {
  public static final TextLayout NONE = new TextLayout();
}
