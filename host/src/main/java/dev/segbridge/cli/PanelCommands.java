package dev.segbridge.cli;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Pinout;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TextRequest;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The commands that describe panels, and need no bridge. */
final class PanelCommands {
  private static final Flag SVG = new Flag("--svg", "FILE", "Write the picture as SVG.");
  private static final Flag TEXT =
      new Flag("--text", "TEXT", "Draw this text, and not every segment.");

  static final Command LIST =
      new Command(
          new Syntax(
              "panel list", "", "List the built-in panels.", List.of(), List.of("panel list")),
          PanelCommands::list);

  static final Command DRAW =
      new Command(
          new Syntax(
              "panel draw",
              "[NAME|FILE]",
              "Draw a panel, in the terminal or as SVG.",
              List.of(SVG, TEXT),
              List.of(
                  "panel draw dvd-front", "panel draw weact-clock --text 12:34 --svg clock.svg")),
          PanelCommands::draw);

  static final Command CHECK =
      new Command(
          new Syntax(
              "panel check",
              "[NAME|FILE]",
              "Check a panel file, and list its wiring and settings.",
              List.of(),
              List.of("panel check tx3-box", "panel check --chip bl55077")),
          PanelCommands::check);

  private PanelCommands() {}

  private static int list(Invocation call) {
    call.arguments().words(0, 0);
    List<Panel> panels = Panels.builtInNames().stream().map(Panels::load).toList();
    if (call.json()) {
      call.console()
          .print(
              new Json()
                  .put("panels", panels.stream().map(PanelCommands::summary).toList())
                  .toString());
    } else {
      call.console()
          .table(
              panels.stream()
                  .map(
                      panel ->
                          List.of(
                              panel.name(), panel.chip().title(), size(panel), panel.description()))
                  .toList());
    }
    return Exit.PASSED;
  }

  private static int draw(Invocation call) {
    Panel panel = subject(call);
    Set<Cell> lit =
        call.arguments()
            .value(TEXT)
            .map(text -> Lettering.write(panel, TextRequest.of(text)).lit())
            .orElse(panel.cells());
    call.output(SVG).ifPresent(file -> UserFiles.write(file, SvgPicture.draw(panel, lit)));
    if (call.json()) {
      call.console().print(summary(panel).put("svg", SvgPicture.draw(panel, lit)).toString());
    } else {
      call.console().picture(panel, lit).forEach(call.console()::print);
      call.console().print(panel.name() + ": " + size(panel));
    }
    return Exit.PASSED;
  }

  private static int check(Invocation call) {
    Panel panel = subject(call);
    panel.warnings(call.supply()).forEach(call.warnings()::add);
    missingOutlines(panel).ifPresent(call.warnings()::add);
    Pinout pinout = panel.chip().pinout();
    List<Setting<?>> settings = panel.chip().facts().settings();
    if (call.json()) {
      Json values = new Json();
      settings.forEach(setting -> values.put(setting.name(), panel.settings().text(setting)));
      Json wiring = new Json();
      panel.elements().forEach((name, cell) -> wiring.put(name, pinout.name(cell)));
      call.console().print(summary(panel).put("settings", values).put("wiring", wiring).toString());
      return Exit.PASSED;
    }
    call.console()
        .print(
            panel.name()
                + " is a valid panel for the "
                + panel.chip().title()
                + ": "
                + size(panel)
                + ".");
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < panel.digits().size(); index++) {
      StringJoiner cells = new StringJoiner(" ");
      new TreeMap<>(panel.digits().get(index).segments())
          .forEach((name, wired) -> cells.add(name + "=" + names(pinout, wired)));
      rows.add(List.of("  digit " + (index + 1), cells.toString()));
    }
    panel.icons().forEach((name, wired) -> rows.add(List.of("  " + name, names(pinout, wired))));
    call.console().table(rows);
    call.console().print("Settings:");
    call.console()
        .table(
            settings.stream()
                .map(
                    setting ->
                        List.of(
                            "  " + String.join(" or ", setting.names()),
                            panel.settings().text(setting),
                            "(" + String.join(", ", setting.choices()) + ")"))
                .toList());
    return Exit.PASSED;
  }

  private static Optional<String> missingOutlines(Panel panel) {
    List<String> names = panel.namesOf(panel.cellsWithoutOutline());
    return panel.outlines().isEmpty() || names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These have no outline, so they are drawn below the glass: "
                + String.join(", ", names)
                + ". Add them under `outlines`.");
  }

  private static String names(Pinout pinout, List<Cell> cells) {
    return cells.stream().map(pinout::name).collect(Collectors.joining(","));
  }

  private static Panel subject(Invocation call) {
    List<String> words = call.arguments().words(0, 1);
    return words.isEmpty()
        ? call.panel(BridgeSpec.parse(BridgeSpec.SIMULATOR))
        : call.panel(words.get(0), Path.of(""));
  }

  static String size(Panel panel) {
    return Names.count(panel.digits().size(), "digit")
        + (panel.icons().isEmpty() ? "" : ", " + Names.count(panel.icons().size(), "icon"));
  }

  static Json summary(Panel panel) {
    return new Json()
        .put("name", panel.name())
        .put("chip", panel.chip().name())
        .put("description", panel.description())
        .put("digits", panel.digits().size())
        .put("icons", panel.icons().keySet());
  }
}
