package dev.segbridge.panel.file;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a panel file that {@link PanelReader} reads back unchanged, with one digit per text line.
 * It writes version 2 only if the panel needs it. Records hold a hash of this text, so the text of
 * a version 1 panel must never change.
 */
public final class PanelWriter {
  private PanelWriter() {}

  public static String write(Panel panel) {
    Pinout pinout = panel.chip().pinout();
    StringBuilder yaml = new StringBuilder();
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
        List<String> tied = digit.tiedTo(name);
        if (tied.indexOf(name) == 0) {
          line.add(String.join("+", tied) + ": " + cells(pinout, digit.cells(name)));
        }
      }
      digits.add(line.toString());
    }
    section(yaml, "digits", digits);
    List<String> icons = new ArrayList<>();
    panel.icons().forEach((name, cells) -> icons.add(quoted(name) + ": " + cells(pinout, cells)));
    section(yaml, "icons", icons);
    StringBuilder additions = new StringBuilder(TextLayoutFormat.write(panel));
    List<String> outlines = new ArrayList<>();
    panel.outlines().forEach((name, outline) -> outlines.add(quoted(name) + ": " + outline.text()));
    section(additions, "outlines", outlines);
    return "version: "
        + (additions.isEmpty() && isWiredAsInVersion1(panel) && !needsVersion2Text(panel) ? 1 : 2)
        + "\n"
        + yaml
        + additions;
  }

  /** Only version 2 keeps text within its row, and forms a 1 from e and f. */
  private static boolean needsVersion2Text(Panel panel) {
    return panel.textLayout().version2()
        && panel.digits().stream()
            .anyMatch(digit -> digit.row() > 1 || !(digit.has("b") && digit.has("c")));
  }

  private static boolean isWiredAsInVersion1(Panel panel) {
    int names = panel.segmentsAndIcons().size();
    return panel.elements().size() == names
        && panel.cells().size() == names
        && panel.digits().stream()
            .noneMatch(
                digit ->
                    (digit.has("g") && digit.hasFourteen())
                        || Digit.SIXTEEN_ONLY.stream().anyMatch(digit::has));
  }

  private static String cells(Pinout pinout, List<Cell> cells) {
    String names = cells.stream().map(pinout::name).collect(Collectors.joining(", "));
    return cells.size() == 1 ? names : "[" + names + "]";
  }

  static void section(StringBuilder yaml, String key, List<String> lines) {
    if (!lines.isEmpty()) {
      yaml.append(key).append(":\n  ").append(String.join("\n  ", lines)).append('\n');
    }
  }

  static String quoted(String text) {
    boolean plain = !text.isEmpty() && text.chars().allMatch(Character::isLetterOrDigit);
    return plain ? text : "'" + text.replace("'", "''") + "'";
  }
}
