package dev.segbridge.panel.file;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.Field;
import dev.segbridge.panel.Fields;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TextLayout;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** Reads and writes the keys of a panel file that make its {@link TextLayout}. */
final class TextLayoutFormat {
  /** The keys, all of which need version 2. */
  static final List<String> KEYS = List.of("fields", "bars", "glyphs");

  private static final int LONGEST_NAME = 40;

  private TextLayoutFormat() {}

  /** Reads the layout for a panel that is already wired. A key that was left out is blank. */
  static TextLayout read(Function<String, YamlNode> key, Panel panel) {
    if (key.apply("version").text().startsWith("1")) {
      return TextLayout.NONE;
    }
    return new TextLayout(
        true,
        FieldReader.read(key.apply("fields"), panel),
        readBars(key.apply("bars"), panel),
        GlyphReader.read(key.apply("glyphs"), panel));
  }

  private static Map<String, List<String>> readBars(YamlNode node, Panel panel) {
    Map<String, List<String>> bars = new LinkedHashMap<>();
    for (YamlNode.Entry bar : node.entries()) {
      List<String> parts = new ArrayList<>();
      Set<Cell> taken = new HashSet<>();
      for (YamlNode part : bar.value().items()) {
        if (!taken.addAll(part.as(panel::cells))) {
          throw part.error(Names.quote(part.text()) + " is in this bar twice. Remove one.");
        }
        parts.add(part.text());
      }
      if (parts.isEmpty()) {
        throw bar.key()
            .error("this bar is empty. List its icons from the lowest up, as in [low, full].");
      }
      bars.put(name(bar.key(), "bar"), parts);
    }
    return bars;
  }

  static String name(YamlNode key, String what) {
    String name = key.text();
    if (Names.key(name).isEmpty()
        || name.length() > LONGEST_NAME
        || !Names.printable(name).equals(name)) {
      throw key.error(
          Names.quote(name)
              + " cannot name a "
              + what
              + ". Use 1 to "
              + LONGEST_NAME
              + " printable characters.");
    }
    return name;
  }

  /** The lines to add to the file. They are empty if the panel has no layout of its own. */
  static String write(Panel panel) {
    TextLayout layout = panel.textLayout();
    StringBuilder yaml = new StringBuilder();
    if (layout.fields().isEmpty() && !Fields.separateNames(panel).isEmpty()) {
      // This keeps the file at version 2, in which text does not run on into the next row.
      yaml.append("fields: {}\n");
    }
    PanelWriter.section(
        yaml, "fields", layout.fields().stream().map(TextLayoutFormat::line).toList());
    PanelWriter.section(yaml, "bars", lists(layout.bars(), name -> name));
    PanelWriter.section(yaml, "glyphs", lists(layout.glyphs(), code -> Character.toString(code)));
    return yaml.toString();
  }

  private static String line(Field field) {
    StringJoiner line = new StringJoiner(", ", PanelWriter.quoted(field.name()) + ": {", "}");
    line.add("digits: " + field.digits().stream().map(index -> index + 1).toList());
    line.add("align: " + field.align().name().toLowerCase(Locale.ROOT));
    field.minus().ifPresent(icon -> line.add("minus: " + PanelWriter.quoted(icon)));
    if (!field.units().isEmpty()) {
      line.add("units: {" + String.join(", ", lists(field.units(), unit -> unit)) + "}");
    }
    return line.toString();
  }

  private static <K> List<String> lists(Map<K, List<String>> map, Function<K, String> keyText) {
    List<String> lines = new ArrayList<>();
    map.forEach(
        (key, items) ->
            lines.add(
                PanelWriter.quoted(keyText.apply(key))
                    + ": "
                    + items.stream().map(PanelWriter::quoted).toList()));
    return lines;
  }
}
