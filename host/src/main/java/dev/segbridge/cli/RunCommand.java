package dev.segbridge.cli;

import dev.segbridge.error.StorageException;
import dev.segbridge.error.UserFacingException;
import dev.segbridge.io.Json;
import dev.segbridge.io.OutputFile;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.CheckedScript;
import dev.segbridge.script.FixtureCamera;
import dev.segbridge.script.Flag;
import dev.segbridge.script.JunitXml;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.StepCatalog;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.StepListener;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Syntax;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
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
              List.of(JUNIT, Invocation.CAMERA, CameraOptions.REFERENCE),
              List.of(
                  "run smoke.seg --bridge serial:COM3 --junit smoke.xml",
                  "run smoke.seg --bridge sim:absent")),
          RunCommand::run);

  private RunCommand() {}

  /** A check as a command of its own. */
  static Command check(String name) {
    return new Command(
        name.equals("expect")
            ? CameraOptions.addedTo(StepCatalog.syntax(name))
            : StepCatalog.syntax(name),
        call -> run(call, ScriptLoader.fromStep(call, name), Optional.empty()));
  }

  private static int run(Invocation call) throws InterruptedException {
    ScriptLoader.requireNamedBridge(call);
    Optional<Path> junit = call.output(JUNIT);
    CheckedScript loaded;
    try {
      loaded = ScriptLoader.fromFile(call, List.of(call.bridge()), call.console().typed());
    } catch (UserFacingException mistake) {
      // Write the file anyway, or a CI server would show the verdicts of the last run.
      StepResult refusal =
          new StepResult(
              "script",
              Verdict.ERROR,
              "",
              String.valueOf(mistake.getMessage()),
              List.of(),
              List.of(),
              0);
      junit.ifPresent(
          file ->
              writeJunit(file, "script", Map.of(), new RunResult(Verdict.ERROR, List.of(refusal))));
      throw mistake;
    }
    return run(call, loaded, junit);
  }

  private static int run(Invocation call, CheckedScript loaded, Optional<Path> junit) {
    Console console = call.console();
    StepListener listener =
        new StepListener() {
          @Override
          public void answer(String field, Object value, String text) {
            (call.json() ? console.err() : console.out()).println("      " + text);
          }
        };
    Session session = Session.of(loaded.setups().get(0));
    RunResult result;
    try (session;
        FixtureCamera camera =
            loaded.cameras().isEmpty()
                ? null
                : new FixtureCamera(loaded.cameras().get(0), session)) {
      StepContext context =
          new StepContext(session, listener, new TerminalPrompter(console, new Keyboard(console)))
              .with(Optional.ofNullable(camera));
      result =
          Runner.run(
              loaded.script(),
              context,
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
            : summary(result) + "  " + StepPrinter.subject(session));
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
            .put("steps", result.steps().stream().map(StepResult::toJson).toList());
    if (result.verdict() == Verdict.UNVERIFIED) {
      json.put("note", "nothing was verified");
    }
    return JsonFields.about(session, json)
        .put("findings", JsonFields.findings(session.model().findings()));
  }

  private static void writeJunit(
      Path file, CheckedScript loaded, Session session, RunResult result) {
    BridgeSpec bridge = session.setup().bridge();
    writeJunit(
        file,
        loaded.name() + (bridge.simulated() ? " (simulated)" : ""),
        Map.of(
            "bridge",
            bridge.text(),
            "panel",
            session.panel().name(),
            "simulated",
            String.valueOf(bridge.simulated())),
        result);
  }

  private static void writeJunit(
      Path file, String name, Map<String, String> properties, RunResult result) {
    try (OutputFile out = OutputFile.create(file)) {
      JunitXml xml = new JunitXml(out.writer());
      xml.suite(name, properties, result);
      xml.finish();
      out.commit();
    } catch (IOException failure) {
      throw new StorageException(
          UserFiles.lost(file, failure).getMessage() + " The verdict was " + result.verdict() + ".",
          failure);
    }
  }
}
