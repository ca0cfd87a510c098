package dev.segbridge.panel.file;

import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.Field;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code fields} of a panel file. */
final class FieldReader {
  private static final List<String> KEYS = List.of("digits", "align", "minus", "units");
  private static final Pattern RANGE = Pattern.compile("(\\d+) *(?:\\.\\.|-) *(\\d+)");

  private final Panel panel;

  /** The field that each digit is in. */
  private final Map<Integer, String> owners = new HashMap<>();

  private FieldReader(Panel panel) {
    this.panel = panel;
  }

  static List<Field> read(YamlNode node, Panel panel) {
    return node.entries().stream().map(new FieldReader(panel)::readField).toList();
  }

  private Field readField(YamlNode.Entry entry) {
    String name = TextLayoutFormat.name(entry.key(), "field");
    Map<String, YamlNode> keys =
        entry.value().isMap() ? entry.value().fields(KEYS, "a key of a field") : Map.of();
    YamlNode blank = YamlNode.blank(entry.key().place());
    List<Integer> digits = readDigits(keys.getOrDefault("digits", blank), name);
    if (digits.isEmpty()) {
      throw entry
          .key()
          .error("this field has no digits. Write it as `" + name + ": {digits: 1..2}`.");
    }
    return new Field(
        name,
        digits,
        Optional.ofNullable(keys.get("align"))
            .map(side -> side.as(Lettering.Align::named))
            .orElse(Lettering.Align.LEFT),
        Optional.ofNullable(keys.get("minus")).map(this::icon),
        readUnits(keys.getOrDefault("units", blank)));
  }

  private List<Integer> readDigits(YamlNode node, String field) {
    List<Integer> digits = new ArrayList<>();
    for (YamlNode item : node.items()) {
      for (String part : Names.split(Names.plain(item.text()), ",")) {
        Matcher range = RANGE.matcher(part);
        boolean isRange = range.matches();
        int first = index(item, isRange ? range.group(1) : part);
        int last = isRange ? index(item, range.group(2)) : first;
        if (last < first) {
          throw item.error(Names.quote(part) + " runs backwards. Put the lower number first.");
        }
        for (int index = first; index <= last; index++) {
          String owner = owners.putIfAbsent(index, field);
          if (owner != null) {
            throw item.error(
                "digit "
                    + (index + 1)
                    + " is already in the field "
                    + owner
                    + ". Give each digit to one field only.");
          }
          digits.add(index);
        }
      }
    }
    return digits;
  }

  private int index(YamlNode item, String number) {
    if (panel.digits().isEmpty()) {
      throw item.error("the panel has no digits. Wire them under `digits`, or remove this field.");
    }
    return Places.get(
            item.place(), () -> Units.count(number, 1, panel.digits().size(), "the digit"))
        - 1;
  }

  /** Units are a list of icons, or a map from each unit's text to its icons. */
  private Map<String, List<String>> readUnits(YamlNode node) {
    Map<String, List<String>> units = new LinkedHashMap<>();
    if (!node.isMap()) {
      node.items().stream().map(this::icon).forEach(icon -> units.put(icon, List.of(icon)));
      return units;
    }
    for (YamlNode.Entry unit : node.entries()) {
      List<String> icons = unit.value().items().stream().map(this::icon).toList();
      if (icons.isEmpty()) {
        throw unit.key().error("this unit has no icon. Name the icons that show it.");
      }
      units.put(TextLayoutFormat.name(unit.key(), "unit"), icons);
    }
    return units;
  }

  private String icon(YamlNode node) {
    return node.as(name -> Names.pick(name, panel.icons().keySet(), "listed under `icons`"));
  }
}
