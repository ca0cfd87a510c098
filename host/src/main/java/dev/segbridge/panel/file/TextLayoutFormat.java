package dev.segbridge.panel.file;

import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TextLayout;
import java.util.List;
import java.util.function.Function;

/** Reads and writes the keys of a panel file that make its {@link TextLayout}. */
final class TextLayoutFormat {
  /** The keys, all of which need version 2. */
  static final List<String> KEYS = List.of();

  private TextLayoutFormat() {}

  /** Reads the layout for a panel that is already wired. A key that was left out is blank. */
  static TextLayout read(Function<String, YamlNode> key, Panel panel) {
    return TextLayout.NONE;
  }

  /** The lines to add to the file. They are empty if the panel has no layout of its own. */
  static String write(Panel panel) {
    return "";
  }
}
