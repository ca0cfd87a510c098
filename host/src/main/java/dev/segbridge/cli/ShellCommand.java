package dev.segbridge.cli;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.script.Completions;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.Script;
import dev.segbridge.script.StepCatalog;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Runs steps as they are typed, over one open bridge. */
final class ShellCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "shell",
              "",
              "Type steps at a prompt, with the port kept open.",
              List.of(),
              List.of("shell --panel tx3-box")),
          call -> new ShellCommand(call).run());

  private final Invocation call;
  private final Console console;
  private final StepPrinter printer;
  private Session session;
  private int worst = Exit.PASSED;

  private ShellCommand(Invocation call) {
    call.arguments().words(0, 0);
    this.call = call;
    console = call.console();
    printer = new StepPrinter(console);
    session = Session.of(call.setup());
  }

  /** A person has seen each failure, so only piped input makes one the exit code. */
  private int run() throws InterruptedException {
    try {
      session.connect();
      console.err().println(StepPrinter.subject(session) + ". Type help for the steps, or exit.");
      if (!console.interactive()) {
        converse(new Keyboard(console));
        return worst;
      }
      try (ShellEditor editor =
          new ShellEditor(console, before -> Completions.after(before, session))) {
        converse(editor);
      }
      return Exit.PASSED;
    } finally {
      session.close();
    }
  }

  private void converse(TextInput input) throws InterruptedException {
    Prompter operator = new TerminalPrompter(console, input);
    StepContext context = new StepContext(session, printer, operator);
    String pending = "";
    while (true) {
      try {
        Optional<String> line =
            input.read(
                !console.interactive() ? "" : pending.isEmpty() ? "segbridge>" : "      ...>");
        String word = Names.key(line.orElse("exit"));
        boolean leaving = word.equals("exit") || word.equals("quit");
        if (leaving && pending.isEmpty()) {
          return;
        }
        String text = pending + (leaving ? "" : line.orElse(""));
        pending = "";
        if (word.startsWith("help") || word.equals("?")) {
          help(word.replaceFirst("^(help|\\?)", ""));
          continue;
        }
        Script script = new Script("", text, name -> call.panel(name, Path.of("")));
        if (script.isUnfinished() && !leaving) {
          pending = text + "\n";
        } else if (script.openingPanel().isPresent()) {
          change(script.openingPanel().get());
          context = new StepContext(session, printer, operator);
        } else {
          execute(script, context);
        }
      } catch (UserFacingException failure) {
        console.err().println(failure.getMessage());
        worst = Math.max(worst, Exit.of(failure));
      } catch (InterruptedException interrupted) {
        if (!console.interactive()) {
          throw interrupted;
        }
        pending = "";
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

  private void execute(Script script, StepContext context) throws InterruptedException {
    script.check(session.setup().withPanel(session.panel()));
    printer.keepPicture();
    RunResult result =
        Runner.run(
            script,
            context,
            step ->
                console.print(
                    step.verdict() + (step.message().isEmpty() ? "" : " " + step.explanation())));
    if (result.verdict() == Verdict.ABORTED) {
      throw new InterruptedException();
    }
    worst = Math.max(worst, Exit.of(result.verdict()));
  }

  /** Another chip needs other pins, and so a new session. */
  private void change(Panel panel) {
    if (panel.chip().equals(session.panel().chip())) {
      session.use(panel);
    } else {
      Session next = Session.of(session.setup().withPanel(panel));
      session.close();
      session = next;
    }
    session.clear();
    printer.picture(session, "");
  }
}
