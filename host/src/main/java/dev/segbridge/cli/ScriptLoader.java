package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A script file that has passed its check on every bridge that it will run on. */
record ScriptLoader(String name, Script script, List<Setup> setups, boolean verifies) {

  /**
   * {@code --panel} replaces the panel that the script opens with, so one script serves several.
   */
  static ScriptLoader of(Invocation call, List<BridgeSpec> bridges) throws InterruptedException {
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
  static ScriptLoader ofStep(Invocation call, String name) throws InterruptedException {
    requireNamedBridge(call);
    return checked(name, new Script(name, call.arguments()), call, List.of(call.bridge()));
  }

  private static ScriptLoader checked(
      String name, Script script, Invocation call, List<BridgeSpec> bridges)
      throws InterruptedException {
    List<Setup> setups = new ArrayList<>();
    boolean verifies = true;
    for (BridgeSpec bridge : bridges) {
      Optional<Panel> own =
          script.openingPanel().filter(panel -> !call.arguments().has(Invocation.PANEL));
      Setup setup = call.setup(bridge, own.orElseGet(() -> call.panel(bridge)));
      verifies &= script.check(setup);
      setups.add(setup);
    }
    return new ScriptLoader(name, script, setups, verifies);
  }

  /** A test must not pass on the simulator because a variable was not set. */
  static void requireNamedBridge(Invocation call) {
    if (call.namedBridges().isEmpty()) {
      throw new InputException(
          "Name the bridge to test on, with --bridge or SEGBRIDGE_BRIDGE. To try it on the simulator, give --bridge sim.");
    }
  }
}
