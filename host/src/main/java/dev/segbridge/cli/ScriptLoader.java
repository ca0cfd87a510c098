package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.CameraSetup;
import dev.segbridge.script.CheckedScript;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads the script that a command names, and checks it with the command's options. */
final class ScriptLoader {
  private ScriptLoader() {}

  /**
   * {@code --panel} replaces the panel that the script opens with, so that one script can test
   * several panels. {@code attended} says whether a person can answer for a camera that is not
   * sure.
   */
  static CheckedScript fromFile(Invocation call, List<BridgeSpec> bridges, boolean attended)
      throws InterruptedException {
    Path file = UserFiles.path(call.arguments().words(1, 1).get(0));
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    CameraOptions options = new CameraOptions(call);
    Script script =
        new Script(file.toString(), UserFiles.read(file), name -> options.panel(name, folder));
    if (script.isEmpty()) {
      throw new InputException(file + ": the script has no steps. Was it saved?");
    }
    return checked(String.valueOf(file.getFileName()), script, call, bridges, options, attended);
  }

  /** One step, as a command. */
  static CheckedScript fromStep(Invocation call, String name) throws InterruptedException {
    requireNamedBridge(call);
    return checked(
        name,
        new Script(name, call.arguments()),
        call,
        List.of(call.bridge()),
        new CameraOptions(call),
        call.console().typed());
  }

  private static CheckedScript checked(
      String name,
      Script script,
      Invocation call,
      List<BridgeSpec> bridges,
      CameraOptions options,
      boolean attended)
      throws InterruptedException {
    Optional<Panel> own =
        script.openingPanel().filter(panel -> !call.arguments().has(Invocation.PANEL));
    List<Setup> setups =
        bridges.stream()
            .map(bridge -> call.setup(bridge, own.orElseGet(() -> options.panel(bridge))))
            .toList();
    List<CameraSetup> cameras = options.camerasFor(setups, attended);
    CheckedScript checked = CheckedScript.of(name, script, setups, cameras);
    if (!cameras.isEmpty() && !script.usesCamera()) {
      call.warnings()
          .add(
              name
                  + ": no step uses the camera. Add `expect segments` or `expect look`, or leave out --camera.");
    }
    return checked;
  }

  /** A test must not pass on the simulator because a variable was not set. */
  static void requireNamedBridge(Invocation call) {
    if (call.namedBridges().isEmpty()) {
      throw new InputException(
          "Name the bridge to test on, with --bridge or SEGBRIDGE_BRIDGE. To try it on the simulator, give --bridge sim.");
    }
  }
}
