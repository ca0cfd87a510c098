package dev.segbridge.panel.file;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes a panel file that {@link PanelReader} reads back unchanged, with one digit per text line.
 */
public final class PanelWriter {
  private PanelWriter() {}

  public static String write(Panel panel) {
    Pinout pinout = panel.chip().pinout();
    StringBuilder yaml = new StringBuilder("version: " + PanelReader.VERSION + "\n");
    yaml.append("name: ").append(quoted(panel.name())).append('\n');
    if (!panel.description().isEmpty()) {
      yaml.append("description: ").append(quoted(panel.description())).append('\n');
    }
    yaml.append("chip: ").append(panel.chip().name()).append('\n');
    List<String> settings = new ArrayList<>();
    // Written down, a doubtful guess would look like a fact, and its warning would be lost.
    Settings written =
        panel.hasDoubtfulMultiplex() ? panel.settings().withoutGuesses() : panel.settings();
    written.givenText().forEach((key, value) -> settings.add(key + ": " + quoted(value)));
    section(yaml, "settings", settings);
    List<String> digits = new ArrayList<>();
    for (Digit digit : panel.digits()) {
      StringJoiner line =
          new StringJoiner(", ", digit.row() == 1 ? "- {" : "- {row: " + digit.row() + ", ", "}");
      for (String name : Digit.NAMES) {
        Cell cell = digit.segments().get(name);
        if (cell != null) {
          line.add(name + ": " + pinout.name(cell));
        }
      }
      digits.add(line.toString());
    }
    section(yaml, "digits", digits);
    List<String> icons = new ArrayList<>();
    panel.icons().forEach((name, cell) -> icons.add(quoted(name) + ": " + pinout.name(cell)));
    section(yaml, "icons", icons);
    return yaml.toString();
  }

  private static void section(StringBuilder yaml, String key, List<String> lines) {
    if (!lines.isEmpty()) {
      yaml.append(key).append(":\n  ").append(String.join("\n  ", lines)).append('\n');
    }
  }

  private static String quoted(String text) {
    boolean plain = !text.isEmpty() && text.chars().allMatch(Character::isLetterOrDigit);
    return plain ? text : "'" + text.replace("'", "''") + "'";
  }
}
