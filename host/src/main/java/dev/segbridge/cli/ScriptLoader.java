package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.CheckedScript;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads the script that a command names, and checks it with the command's options. */
final class ScriptLoader {
  private ScriptLoader() {}

  /**
   * {@code --panel} replaces the panel that the script opens with, so that one script can test
   * several panels.
   */
  static CheckedScript fromFile(Invocation call, List<BridgeSpec> bridges)
      throws InterruptedException {
    Path file = UserFiles.path(call.arguments().words(1, 1).get(0));
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    Script script =
        new Script(file.toString(), UserFiles.read(file), name -> call.panel(name, folder));
    if (script.isEmpty()) {
      throw new InputException(file + ": the script has no steps. Was it saved?");
    }
    return checked(String.valueOf(file.getFileName()), script, call, bridges);
  }

  /** One step, as a command. */
  static CheckedScript fromStep(Invocation call, String name) throws InterruptedException {
    requireNamedBridge(call);
    return checked(name, new Script(name, call.arguments()), call, List.of(call.bridge()));
  }

  private static CheckedScript checked(
      String name, Script script, Invocation call, List<BridgeSpec> bridges)
      throws InterruptedException {
    Optional<Panel> own =
        script.openingPanel().filter(panel -> !call.arguments().has(Invocation.PANEL));
    return CheckedScript.of(
        name,
        script,
        bridges,
        bridge -> call.setup(bridge, own.orElseGet(() -> call.panel(bridge))));
  }

  /** A test must not pass on the simulator because a variable was not set. */
  static void requireNamedBridge(Invocation call) {
    if (call.namedBridges().isEmpty()) {
      throw new InputException(
          "Name the bridge to test on, with --bridge or SEGBRIDGE_BRIDGE. To try it on the simulator, give --bridge sim.");
    }
  }
}
