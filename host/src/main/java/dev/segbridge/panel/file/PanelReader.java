package dev.segbridge.panel.file;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the panel format of docs/panels.md. */
public final class PanelReader {
  static final int VERSION = 1;

  private static final List<String> KEYS =
      List.of(
          "version",
          "name",
          "description",
          "chip",
          "settings",
          "digits",
          "points",
          "colons",
          "icons");

  private final ChipType chip;
  private final PanelBuilder builder;

  private PanelReader(ChipType chip) {
    this.chip = chip;
    this.builder = new PanelBuilder(chip);
  }

  /**
   * Reads one panel.
   *
   * @param source names the text in errors
   * @param defaultName is used if the text gives no name
   * @param relative a part to use in place of the one that the text names
   */
  public static Panel read(
      String text, String source, String defaultName, @Nullable ChipType relative) {
    YamlNode root = YamlNode.parse(text, source, "panel", VERSION);
    Map<String, YamlNode> fields = root.fields(KEYS, "a key of a panel file");
    YamlNode chipNode = fields.get("chip");
    if (chipNode == null) {
      throw root.error("the panel names no chip. Add a line such as `chip: fzh181`.");
    }
    ChipType named = chipNode.as(Chips::named);
    if (relative != null && !Chips.related(named, relative)) {
      throw chipNode.error(
          "this panel is wired to the "
              + named.title()
              + ", not the "
              + relative.title()
              + ". Leave out --chip.");
    }
    PanelReader reader = new PanelReader(relative == null ? named : relative);
    Function<String, YamlNode> field =
        key -> fields.getOrDefault(key, YamlNode.blank(root.place()));
    field.apply("digits").items().forEach(reader::readDigits);
    reader.readMarks(field.apply("points"), false);
    reader.readMarks(field.apply("colons"), true);
    for (YamlNode.Entry icon : field.apply("icons").entries()) {
      reader.builder.icon(
          icon.key().text(), icon.value().as(named.pinout()::cell), icon.key().place());
    }
    String name = field.apply("name").text();
    return reader.builder.build(
        name.isEmpty() ? defaultName : name,
        field.apply("description").text(),
        reader.readSettings(field.apply("settings")),
        field.apply("settings").place());
  }

  private Settings readSettings(YamlNode node) {
    Settings settings = Settings.DEFAULTS;
    for (YamlNode.Entry entry : node.entries()) {
      Settings before = settings;
      String key = entry.key().text();
      settings = entry.value().as(value -> chip.parseSetting(before, key, value));
    }
    return settings;
  }

  /** Reads one digit. With {@code at}, it repeats that digit on each of several drive lines. */
  private void readDigits(YamlNode node) {
    List<String> keys = new ArrayList<>(Digit.NAMES);
    keys.addAll(List.of("at", "row"));
    Map<String, YamlNode> fields = node.fields(keys, "a segment");
    YamlNode at = fields.remove("at");
    YamlNode row = fields.remove("row");
    if (fields.isEmpty()) {
      throw node.error(
          "this digit has no segments. Give each its cell, as in `a: "
              + chip.pinout().name(new Cell(2, 1))
              + "`.");
    }
    List<DriveLine> lines = at == null ? List.of() : readLines(at);
    for (int copy = 0; copy < Math.max(1, lines.size()); copy++) {
      int digit = builder.digitCount();
      builder.row(digit, row == null ? 1 : row.as(text -> Units.count(text, 1, 99, "row")));
      for (Map.Entry<String, YamlNode> segment : fields.entrySet()) {
        int index = copy;
        Cell cell =
            segment
                .getValue()
                .as(
                    text ->
                        lines.isEmpty()
                            ? chip.pinout().cell(text)
                            : moved(text, lines.get(0), lines.get(index)));
        builder.segment(
            new PanelBuilder.Segment(digit, segment.getKey()), cell, segment.getValue().place());
      }
    }
  }

  private Cell moved(String text, DriveLine first, DriveLine here) {
    Optional<DriveLine> half = chip.pinout().tryLine(text);
    if (half.isPresent() && half.get().common() != here.common()) {
      return here.move(half.get().move(new Cell(0, 0)));
    }
    Cell cell = chip.pinout().cell(text);
    return new DriveLine(here.common(), here.numberIn(cell) + here.number() - first.number())
        .move(cell);
  }

  private List<DriveLine> readLines(YamlNode at) {
    List<DriveLine> lines = new ArrayList<>();
    for (YamlNode item : at.items()) {
      for (String range : Names.split(Names.plain(item.text()), ",")) {
        lines.addAll(Places.get(item.place(), () -> chip.pinout().range(range)));
        if (lines.size() > PanelBuilder.MAX_DIGITS) {
          throw item.error("a panel has at most " + PanelBuilder.MAX_DIGITS + " digits.");
        }
      }
    }
    if (lines.isEmpty()
        || lines.stream().anyMatch(line -> line.common() != lines.get(0).common())) {
      throw at.error("`at` lists one line for each digit, all of one kind, as in GRID1..GRID4.");
    }
    return lines;
  }

  private void readMarks(YamlNode node, boolean colons) {
    for (YamlNode.Entry mark : node.entries()) {
      int digit =
          mark.key().as(text -> Units.count(text, 1, builder.digitCount(), "the digit")) - 1;
      Cell cell = mark.value().as(chip.pinout()::cell);
      if (colons) {
        builder.colon(digit, cell, mark.key().place());
      } else {
        builder.segment(new PanelBuilder.Segment(digit, Digit.POINT), cell, mark.key().place());
      }
    }
  }
}
