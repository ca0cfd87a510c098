package dev.segbridge.cli;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.script.Completions;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.ShellSession;
import dev.segbridge.script.StepCatalog;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The `shell` command: reads steps at a prompt, and prints what they do. */
final class ShellCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "shell",
              "",
              "Type steps at a prompt, with the port kept open.",
              CameraOptions.FLAGS,
              List.of("shell --panel tx3-box")),
          call -> new ShellCommand(call).run());

  private final Console console;
  private final StepPrinter printer;
  private final ShellSession shell;
  private int worst = Exit.PASSED;

  private ShellCommand(Invocation call) {
    call.arguments().words(0, 0);

    console = call.console();
    printer = new StepPrinter(console);
    CameraOptions options = new CameraOptions(call);
    BridgeSpec bridge = call.bridge();
    Setup setup = call.setup(bridge, options.panel(bridge));
    shell =
        new ShellSession(
            setup,
            options.camerasFor(List.of(setup), console.typed()).stream().findFirst(),
            printer,
            name -> options.panel(name, Path.of("")));
  }

  /**
   * A person sees each failure at once, so failures set the exit code only when the input is piped.
   */
  private int run() throws InterruptedException {
    try (shell) {
      shell.session().connect();
      console
          .err()
          .println(StepPrinter.subject(shell.session()) + ". Type help for the steps, or exit.");
      if (!console.interactive()) {
        readSteps(new Keyboard(console));
        return worst;
      }
      try (ShellEditor editor =
          new ShellEditor(console, before -> Completions.after(before, shell.session()))) {
        readSteps(editor);
      }
      return Exit.PASSED;
    }
  }

  private void readSteps(TextInput input) throws InterruptedException {
    Prompter operator = new TerminalPrompter(console, input);

    while (true) {
      try {
        Optional<String> line =
            input.read(
                !console.interactive() ? "" : shell.isInsideRepeat() ? "      ...>" : "segbridge>");
        String word = Names.key(line.orElse("exit"));
        boolean leaving = word.equals("exit") || word.equals("quit");
        if (leaving && !shell.isInsideRepeat()) {
          return;
        }
        if (leaving) {
          shell.rejectUnfinished();
        } else if (word.startsWith("help") || word.equals("?")) {
          shell.dropUnfinished();
          help(word.replaceFirst("^(help|\\?)", ""));
        } else {
          execute(line.orElseThrow(), operator);
        }
      } catch (UserFacingException failure) {
        console.err().println(failure.getMessage());
        worst = Math.max(worst, Exit.of(failure));
      } catch (InterruptedException interrupted) {
        if (!console.interactive()) {
          throw interrupted;
        }
        shell.dropUnfinished();
      }
    }
  }

  private void help(String step) {
    Collection<String> names =
        step.isEmpty()
            ? StepCatalog.names()
            : List.of(Names.pick(step, StepCatalog.names(), "a step"));
    console.table(
        names.stream()
            .map(StepCatalog::syntax)
            .map(syntax -> List.of(syntax.usage(), syntax.summary()))
            .toList());
    console.out().flush();
  }

  private void execute(String line, Prompter operator) throws InterruptedException {
    printer.keepPicture();
    Verdict verdict =
        shell
            .enter(
                line,
                operator,
                step ->
                    console.print(
                        step.verdict()
                            + (step.message().isEmpty() ? "" : " " + step.explanation())))
            .map(RunResult::verdict)
            .orElse(Verdict.PASS);
    if (verdict == Verdict.ABORTED) {
      throw new InterruptedException();
    }
    worst = Math.max(worst, Exit.of(verdict));
  }
}
