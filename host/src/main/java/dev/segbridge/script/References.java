package dev.segbridge.script;

import dev.segbridge.camera.Learner;
import dev.segbridge.camera.Reference;
import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.sim.SimulatedCamera;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the camera's reference for each panel that a command loads. Each is read once, when a
 * script is rehearsed, so a file that changes later does not change a running station. Thread-safe.
 */
public final class References {
  /** A setting such as the grid mode rewires a chip's reference panel, so the wiring counts too. */
  private record Key(String source, Map<String, Cell> wiring) {}

  /** {@code file} is empty for a built-in panel. */
  private record Origin(String name, Optional<Path> file) {
    boolean isSame(Origin other) {
      return (file.isPresent() && other.file.isPresent())
          ? UserFiles.areSame(file.get().toString(), other.file.get())
          : equals(other);
    }
  }

  private final IdentityHashMap<Panel, Origin> origins = new IdentityHashMap<>();
  private final Map<Key, Reference> known = new HashMap<>();
  private final Consumer<String> notes;

  /** {@code notes} is told when a reference is learnt from the simulator. */
  public References(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Notes that the panel was loaded by this name or path, which starts at {@code folder}. */
  public synchronized Panel loaded(Panel panel, String nameOrFile, Path folder) {
    origins.put(
        panel,
        Names.find(nameOrFile, Panels.builtInNames())
            .map(name -> new Origin(name, Optional.empty()))
            .orElseGet(
                () -> {
                  Path file = folder.resolve(UserFiles.path(nameOrFile));
                  return new Origin(file.toString(), Optional.of(file));
                }));
    return panel;
  }

  /**
   * The reference for the panel that a session has now.
   *
   * @param chosen that panel as it was loaded, before any {@code set} step
   */
  synchronized Reference of(CameraSetup setup, Panel chosen, Panel current)
      throws InterruptedException {
    Origin origin = originOf(chosen);
    Optional<Path> named =
        setup.reference().filter(file -> origin.isSame(originOf(setup.firstPanel())));
    Optional<Path> file = named.or(() -> origin.file().map(Reference::beside));
    Key stored = new Key(file.map(Path::toString).orElse(""), current.elements());
    Key simulated = new Key(origin.name() + " " + setup.learningConditions(), current.elements());
    Reference reference = known.getOrDefault(stored, known.get(simulated));
    if (reference != null) {
      return reference;
    }
    if (file.isPresent() && Files.exists(file.get())) {
      reference = Reference.read(file.get(), current);
      known.put(stored, reference);
    } else if (named.isEmpty() && setup.camera().simulated()) {
      reference = learn(setup, current);
      known.put(simulated, reference);
      notes.accept(
          origin.name()
              + " has no reference, so one was learnt from a fault-free simulated unit. A real camera needs `segbridge panel learn` first.");
    } else {
      throw missing(origin, file, named.isPresent());
    }
    return reference;
  }

  private Origin originOf(Panel panel) {
    return origins.getOrDefault(panel, new Origin(panel.name(), Optional.empty()));
  }

  private static InputException missing(Origin origin, Optional<Path> file, boolean named) {
    String learn =
        "Put a good unit in front of the camera, and run `segbridge panel learn --panel "
            + origin.name()
            + (named
                ? " --reference " + file.orElseThrow()
                : file.isEmpty() ? " --reference FILE" : "")
            + "` with the same --bridge and --camera.";
    return new InputException(
        file.isPresent()
            ? "The camera's reference " + file.get() + " is missing. " + learn
            : "The camera has no reference for the built-in panel "
                + origin.name()
                + ". "
                + learn
                + " Then give that --reference here. It is for the first panel only, so a later panel must be a file.");
  }

  private static Reference learn(CameraSetup setup, Panel panel) throws InterruptedException {
    try (Session session = Session.of(Setup.of(BridgeSpec.SIMULATOR, panel));
        Camera camera = new SimulatedCamera(session, setup.learningConditions())) {
      return Reference.of(Learner.learn(session, camera, panel.cells()), panel);
    }
  }
}
