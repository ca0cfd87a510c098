package dev.segbridge.cli;

import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.diagnose.SelfTest;
import dev.segbridge.error.InputException;
import dev.segbridge.error.NoAnswerException;
import dev.segbridge.io.Json;
import dev.segbridge.prompt.Question;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.List;

/** Checks a board's firmware against the specification. */
final class SelfTestCommand {
  static final Command COMMAND =
      new Command(
          new Syntax(
              "selftest",
              "",
              "Check a serial bridge against the specification. Disconnect the panel first.",
              List.of(),
              List.of("selftest --bridge serial:COM3")),
          SelfTestCommand::run);

  private SelfTestCommand() {}

  private static int run(Invocation call) throws InterruptedException {
    call.arguments().words(0, 0);
    BridgeSpec bridge = call.bridge();
    if (!(bridge.kind() instanceof SerialKind)
        || (!bridge.simulated() && bridge.argument().isEmpty())) {
      throw new InputException(
          "selftest checks bridge firmware: give --bridge serial:PORT. For any other bridge, use `segbridge doctor`.");
    }
    Console console = call.console();
    console.err().println(SelfTest.PREPARATION);
    if (console.typed() && !bridge.simulated()) {
      try {
        new TerminalPrompter(console, new Keyboard(console))
            .ask(Question.forText("Press Enter when that is done.", List.of()));
      } catch (NoAnswerException inputEnded) {
        // Nobody is there to wait for. The first check finds anything that is still connected.
      }
    }
    List<SelfTest.Result> results = new ArrayList<>();
    BridgeInfo info =
        SelfTest.run(
            bridge,
            result -> {
              results.add(result);
              if (!call.json()) {
                console.print(
                    result.outcome()
                        + " "
                        + result.name()
                        + (result.detail().isEmpty() ? "" : ": " + result.detail()));
              }
            });
    long failed =
        results.stream().filter(result -> result.outcome() == SelfTest.Outcome.FAIL).count();
    if (call.json()) {
      List<Json> checks =
          results.stream()
              .map(
                  result ->
                      new Json()
                          .put("name", result.name())
                          .put("outcome", result.outcome().name())
                          .put("detail", result.detail()))
              .toList();
      console.print(
          new Json()
              .put("passed", failed == 0)
              .put("firmware", info.firmware())
              .put("simulated", bridge.simulated())
              .put("checks", checks)
              .toString());
    } else {
      console.print(
          info.firmware()
              + (bridge.simulated() ? " (simulated)" : "")
              + ": "
              + (failed == 0 ? "passed" : Names.count(failed, "check") + " failed")
              + ". Pin timing was not checked; that takes a logic analyser and `decode`.");
    }
    return failed == 0 ? Exit.PASSED : Exit.FIXTURE_ERROR;
  }
}
