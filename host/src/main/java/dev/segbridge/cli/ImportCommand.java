package dev.segbridge.cli;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.io.UserFiles;
import dev.segbridge.mapping.table.GlassImport;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The command that makes a panel file from a pin table. */
final class ImportCommand {
  private static final Flag CONNECT =
      new Flag(
          "--connect",
          "GLASS=CHIP,...",
          "Where each glass pin goes, as in 5..16=SEG0..SEG11,COM1=COM3. Default: in order.");
  private static final Flag COLONS =
      new Flag("--colons", "N,...", "The digit that each COL follows.");
  private static final Flag DIGITS =
      new Flag("--digits", "N,...", "The table's digit numbers, from the left.");
  private static final Flag LETTERING =
      new Flag("--lettering", "LETTER=SEGMENT,...", "The drawing's letters, as in G=g1,K=g2.");
  private static final Flag LABEL =
      new Flag("--label", "OLD=NEW,...", "What a label means, as in P1=1DP,T3=battery.");
  private static final Flag SHEET = new Flag("--sheet", "NAME", "The sheet of an .xlsx file.");

  static final Command IMPORT =
      new Command(
          new Syntax(
              "panel import",
              "TABLE --chip CHIP",
              "Make a panel file from a glass's pin table: .xlsx, CSV, Markdown or text.",
              List.of(MappingCommands.OUT, CONNECT, COLONS, DIGITS, LETTERING, LABEL, SHEET),
              List.of(
                  "panel import glass.csv --chip bl55077 --connect 5..12=S0..S7 --out glass.yaml")),
          ImportCommand::run);

  private ImportCommand() {}

  private static int run(Invocation call) {
    Arguments arguments = call.arguments();
    Path table = UserFiles.path(arguments.words(1, 1).get(0));
    ChipType chip = Chips.named(arguments.required(Invocation.CHIP));
    Optional<Path> out =
        arguments.value(MappingCommands.OUT).map(name -> MappingCommands.newFile(call, name));
    GlassImport.Options options =
        new GlassImport.Options(
            arguments.value(SHEET),
            joined(arguments, CONNECT),
            digits(arguments, COLONS, 1),
            digits(arguments, DIGITS, 0),
            joined(arguments, LETTERING),
            Names.split(joined(arguments, LABEL), ",，"));
    Panel panel =
        GlassImport.read(
            table,
            chip,
            call.settings(chip),
            options,
            note -> call.console().err().println("note: " + note));
    MappingCommands.deliver(call, panel, out, PanelCommands.summary(panel));
    return Exit.PASSED;
  }

  private static String joined(Arguments arguments, Flag flag) {
    return String.join(",", arguments.values(flag));
  }

  private static List<Integer> digits(Arguments arguments, Flag flag, int least) {
    return Names.split(joined(arguments, flag), ", ").stream()
        .map(text -> Units.count(text, least, PanelBuilder.MAX_DIGITS, flag.name()))
        .toList();
  }
}
