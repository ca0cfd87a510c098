package dev.segbridge.cli;

import dev.segbridge.error.BridgeException;
import dev.segbridge.script.Audience;
import dev.segbridge.script.Flag;
import dev.segbridge.script.JunitXml;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.Stage;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.text.Json;
import dev.segbridge.text.Names;
import dev.segbridge.text.OutputFile;
import dev.segbridge.text.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a script once. */
final class RunCommand {
  private static final Flag JUNIT = new Flag("--junit", "FILE", "Write the verdicts as JUnit XML.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "run",
              "SCRIPT",
              "Run a .seg script, and give each named step its verdict.",
              List.of(JUNIT),
              List.of(
                  "run smoke.seg --bridge serial:COM3 --junit smoke.xml",
                  "run smoke.seg --bridge sim:absent")),
          RunCommand::run);

  private RunCommand() {}

  private static int run(Invocation call) throws InterruptedException {
    LoadedScript.requireNamedBridge(call);
    LoadedScript loaded = LoadedScript.of(call, List.of(call.bridge()));
    Optional<Path> junit = call.output(JUNIT);
    Console console = call.console();
    Audience audience =
        new Audience() {
          @Override
          public void answer(String field, Object value, String text) {
            (call.json() ? console.err() : console.out()).println("      " + text);
          }
        };
    Session session = Session.of(loaded.setups().get(0));
    RunResult result;
    try (session) {
      Stage stage =
          new Stage(session, audience, new TerminalOperator(console, new Keyboard(console), ""));
      result =
          Runner.run(
              loaded.script(),
              stage,
              step ->
                  (call.json() ? console.err() : console.out())
                      .append(describe(step))
                      .append(System.lineSeparator())
                      .flush());
      junit.ifPresent(file -> writeJunit(file, loaded, session, result));
    }
    session.model().findings().forEach(console.err()::println);
    console.print(
        call.json()
            ? json(session, result).toString()
            : summary(result) + "  " + Viewer.subject(session));
    return Exit.of(result.verdict());
  }

  static String describe(StepResult step) {
    String remark = step.verdict() == Verdict.PASS && step.judge().isEmpty() ? " (no check)" : "";
    return step.verdict()
        + " "
        + step.name()
        + (step.message().isEmpty() ? remark : ": " + step.explanation());
  }

  private static String summary(RunResult result) {
    if (result.verdict() == Verdict.UNVERIFIED) {
      return "Done, but nothing was verified: the script has no `expect`, and no `ask` with something lit.";
    }
    long passed = result.steps().stream().filter(step -> step.verdict() == Verdict.PASS).count();
    return result.verdict()
        + ": "
        + passed
        + " of "
        + Names.count(result.steps().size(), "step")
        + " passed.";
  }

  private static Json json(Session session, RunResult result) {
    Json json =
        new Json()
            .put("verdict", result.verdict().name())
            .put("steps", result.steps().stream().map(Reports::step).toList());
    if (result.verdict() == Verdict.UNVERIFIED) {
      json.put("note", "nothing was verified");
    }
    return Reports.about(session, json)
        .put("findings", Reports.findings(session.model().findings()));
  }

  private static void writeJunit(
      Path file, LoadedScript loaded, Session session, RunResult result) {
    BridgeSpec bridge = session.setup().bridge();
    try (OutputFile out = OutputFile.create(file)) {
      JunitXml xml = new JunitXml(out.writer());
      xml.suite(
          loaded.file().getFileName() + (bridge.simulated() ? " (simulated)" : ""),
          Map.of(
              "bridge",
              bridge.text(),
              "panel",
              session.panel().name(),
              "simulated",
              String.valueOf(bridge.simulated())),
          result);
      xml.finish();
      out.commit();
    } catch (IOException failure) {
      throw new BridgeException(
          UserFiles.cannot("write", file, failure).getMessage()
              + " The verdict was "
              + result.verdict()
              + ".",
          failure);
    }
  }
}
