package dev.segbridge.cli;

import dev.segbridge.camera.source.CameraSpec;
import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.CameraSetup;
import dev.segbridge.script.Flag;
import dev.segbridge.script.References;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The meaning of {@code --camera} and {@code --reference} for the commands that run steps. */
final class CameraOptions {
  static final Flag REFERENCE =
      new Flag(
          "--reference",
          "FILE",
          "What `panel learn` stored for the camera. Default: the file beside the panel file.");
  static final List<Flag> FLAGS = List.of(Invocation.CAMERA, REFERENCE);

  private final Invocation call;
  private final References references;

  CameraOptions(Invocation call) {
    this.call = call;
    references = new References(note -> call.console().err().println("note: " + note));
  }

  /** The same syntax, with the camera's options. */
  static Syntax addedTo(Syntax syntax) {
    return new Syntax(
        syntax.name(),
        syntax.words(),
        syntax.summary(),
        Stream.concat(syntax.flags().stream(), FLAGS.stream()).toList(),
        syntax.examples());
  }

  /** Loads a panel that a step names, so that its reference can be found. */
  Panel panel(String nameOrFile, Path folder) {
    return references.loaded(call.panel(nameOrFile, folder), nameOrFile, folder);
  }

  /** The panel that the options name, so that its reference can be found. */
  Panel panel(BridgeSpec bridge) {
    Panel panel = call.panel(bridge);
    return references.loaded(panel, call.panelName().orElse(panel.name()), Path.of(""));
  }

  /**
   * One camera for each setup, or none at all.
   *
   * @param attended whether a person is there to answer for a camera that is not sure
   */
  List<CameraSetup> camerasFor(List<Setup> setups, boolean attended) {
    List<CameraSpec> cameras = call.cameras();
    List<String> files = call.arguments().values(REFERENCE);
    if (!cameras.isEmpty() && cameras.size() != setups.size()) {
      throw new InputException(
          "--camera is given "
              + Names.count(cameras.size(), "time")
              + ", for "
              + Names.count(setups.size(), "bridge")
              + ". Give one for each --bridge, in the same order.");
    }
    if (files.size() > 1 && files.size() != setups.size()) {
      throw new InputException(
          "--reference is given "
              + files.size()
              + " times, for "
              + Names.count(setups.size(), "bridge")
              + ". Give one for all, or one for each --bridge, in the same order.");
    }
    List<CameraSetup> result = new ArrayList<>();
    Set<String> real = new HashSet<>();
    for (int i = 0; i < cameras.size(); i++) {
      CameraSpec camera = cameras.get(i);
      CameraSetup.requireMatch(camera, setups.get(i).bridge());
      if (!camera.simulated() && !real.add(call.arguments().values(Invocation.CAMERA).get(i))) {
        throw new InputException(
            "--camera " + camera.text() + " is named twice. Give each fixture its own camera.");
      }
      Optional<Path> file =
          files.isEmpty()
              ? Optional.empty()
              : Optional.of(UserFiles.path(files.get(i % files.size())));
      result.add(new CameraSetup(camera, references, setups.get(i).panel(), file, attended));
    }
    return result;
  }
}
