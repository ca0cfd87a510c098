package dev.segbridge.script;

import dev.segbridge.chip.ChipType;
import dev.segbridge.panel.Fields;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What may be typed next on a line of the shell. */
public final class Completions {
  private Completions() {}

  /** {@code before} holds the line's finished words. */
  public static Collection<String> after(List<String> before, Session session) {
    if (before.isEmpty()) {
      return StepCatalog.names();
    }
    Panel panel = session.panel();
    ChipType chip = panel.chip();
    String step = Names.key(before.get(0));
    String last = before.size() == 1 ? "" : Names.key(before.get(before.size() - 1));
    List<String> words = new ArrayList<>();
    Names.find(step, StepCatalog.names())
        .ifPresent(
            name -> StepCatalog.syntax(name).flags().forEach(flag -> words.add(flag.name())));
    if (step.equals("set")) {
      chip.facts()
          .settings()
          .forEach(
              setting ->
                  setting.choices().forEach(choice -> words.add(setting.name() + "=" + choice)));
    } else if (step.equals("command")) {
      words.addAll(session.driver().commands().keySet());
    } else if ((step.equals("icon") && last.isEmpty()) || last.equals("icon")) {
      words.addAll(panel.iconsAndColons().keySet());
      words.addAll(panel.elements().keySet());
      words.addAll(chip.pinout().names(chip.matrix(panel.settings()).cells()));
    } else {
      words.addAll(
          switch (step.equals("icon") ? step : (step + " " + last).strip()) {
            case "icon" -> List.of("on", "off");
            case "pattern" -> TestPattern.names();
            case "panel" -> Panels.builtInNames();
            case "ask" -> List.of("look", "code");
            case "expect" -> List.of("ack", "ram", "key", "keys", "segments", "look");
            case "expect key" -> chip.keyNames();
            case "expect keys" -> List.of("none");
            case "show field" -> Fields.names(panel);
            case "level" -> panel.textLayout().bars().keySet();
            case "show align" -> List.of("left", "right", "center");
            default -> List.of();
          });
    }
    return words;
  }
}
