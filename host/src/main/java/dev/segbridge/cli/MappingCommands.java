package dev.segbridge.cli;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.mapping.Mapper;
import dev.segbridge.mapping.MappingSession;
import dev.segbridge.mapping.table.GlassImport;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.script.StepCatalog;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The commands that make a panel file. */
final class MappingCommands {
  private static final Flag OUT = new Flag("--out", "FILE", "The panel file to write.");
  private static final Flag CONNECT =
      new Flag(
          "--connect",
          "GLASS=CHIP,...",
          "Where each glass pin goes, as in 5..16=SEG0..SEG11,COM1=COM3. Default: in order.");
  private static final Flag COLONS =
      new Flag("--colons", "N,...", "The digit that each COL follows.");

  private static final String LEGEND =
      """
      Look at the panel and answer each question. Type undo to go back, or quit to go on later.
         -a-        -a-
        f   b      f h j k b
         -g-        g1   g2
        e   c      e l m n c
         -d-  dp    -d-  dp""";

  static final Command IMPORT =
      new Command(
          new Syntax(
              "panel import",
              "TABLE.csv --chip CHIP",
              "Make a panel file from the pin table of a glass drawing.",
              List.of(OUT, CONNECT, COLONS),
              List.of(
                  "panel import glass.csv --chip bl55077 --connect 5..12=S0..S7 --out glass.yaml")),
          MappingCommands::importTable);

  static final Command MAP =
      new Command(
          new Syntax(
              "panel map",
              "--out FILE",
              "Find a panel's wiring by lighting its cells and asking what lit.",
              List.of(OUT),
              List.of(
                  "panel map --chip tm1628 --bridge serial:COM3 --out front.yaml",
                  "panel map --panel tx3-box --out practice.yaml")),
          MappingCommands::map);

  private MappingCommands() {}

  private static int importTable(Invocation call) {
    Arguments arguments = call.arguments();
    Path table = UserFiles.path(arguments.words(1, 1).get(0));
    ChipType chip = Chips.named(arguments.required(Invocation.CHIP));
    Optional<Path> out = arguments.value(OUT).map(name -> newFile(call, name));
    List<Integer> colons =
        Names.split(String.join(",", arguments.values(COLONS)), ", ").stream()
            .map(text -> Units.count(text, 1, PanelBuilder.MAX_DIGITS, COLONS.name()))
            .toList();
    Panel panel =
        GlassImport.read(
            table,
            chip,
            call.settings(chip),
            String.join(",", arguments.values(CONNECT)),
            colons,
            note -> call.console().err().println("note: " + note));
    deliver(call, panel, out, PanelCommands.summary(panel));
    return Exit.PASSED;
  }

  private static int map(Invocation call) throws InterruptedException {
    call.arguments().words(0, 0);
    Path out = newFile(call, call.arguments().required(OUT));
    Path progress = out.resolveSibling(out.getFileName() + ".mapping");
    Setup setup = call.setup();
    Settings given = call.settings(setup.panel().chip());
    Console console = call.console();
    console.err().println(Files.exists(progress) ? "Resuming from " + progress + "." : LEGEND);
    try (MappingSession mapping = new MappingSession(setup, given)) {
      Mapper.Result result =
          mapping.run(
              Panels.nameOf(out), progress, new TerminalPrompter(console, new Keyboard(console)));
      deliver(
          call,
          result.panel(),
          Optional.of(out),
          PanelCommands.summary(result.panel()).put("answers", result.answers()));
    }
    try {
      Files.deleteIfExists(progress);
    } catch (IOException failure) {
      throw UserFiles.cannot("delete", progress, failure);
    }
    return Exit.PASSED;
  }

  private static Path newFile(Invocation call, String name) {
    Path file = UserFiles.path(name);
    if (Files.exists(file) && !call.arguments().has(StepCatalog.FORCE)) {
      throw new InputException(
          file + " exists already. Choose another name, or add --force to overwrite it.");
    }
    UserFiles.requireWritable(file);
    return file;
  }

  private static void deliver(Invocation call, Panel panel, Optional<Path> out, Json summary) {
    String yaml = PanelWriter.write(panel);
    out.ifPresent(file -> UserFiles.write(file, yaml));
    if (call.json()) {
      call.console().print(summary.put("yaml", yaml).toString());
    } else {
      call.console()
          .print(
              out.map(
                      file ->
                          "Wrote "
                              + file
                              + ": "
                              + PanelCommands.size(panel)
                              + ". Check it with `pattern walk`.")
                  .orElse(yaml.stripTrailing()));
    }
  }
}
