package dev.segbridge.script;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.sim.SimulatedCamera;
import dev.segbridge.camera.source.CameraSpec;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The camera that looks at one bridge's panel.
 *
 * @param reference the file of {@code --reference}, which is for {@code firstPanel}
 * @param attended whether a person is there to be asked when the camera is not sure
 */
public record CameraSetup(
    CameraSpec camera,
    References references,
    Panel firstPanel,
    Optional<Path> reference,
    boolean attended) {
  private static final Set<String> FIXED_CONDITIONS =
      Set.of("size", "span", "bench", "colour", "color");
  private static final String LEARNING_SEED = "seed=99999";

  /**
   * Opens the camera. A simulated one is put above the glass of the panel that the session has now.
   */
  Camera open(Session session) {
    return camera.simulated()
        ? new SimulatedCamera(session, conditions(), session.panel())
        : camera.open(session);
  }

  /**
   * The conditions under which a missing reference is learnt in the simulator. They keep what
   * describes the bench and the product. The other conditions are standard, and the unit is another
   * one.
   */
  String learningConditions() {
    String kept =
        Names.split(Names.plain(conditions()), ",;").stream()
            .filter(entry -> FIXED_CONDITIONS.contains(Names.key(entry.replaceFirst("=.*", ""))))
            .map(entry -> "," + entry)
            .collect(Collectors.joining());
    return LEARNING_SEED + kept;
  }

  private String conditions() {
    return camera.text().replaceFirst("^sim:?", "");
  }

  /** A simulated camera sees only the chip's model, so it would pass any real unit. */
  public static void requireMatch(CameraSpec camera, BridgeSpec bridge) {
    if (camera.simulated() && !bridge.simulated()) {
      throw new InputException(
          "--camera "
              + camera.text()
              + " is simulated, and cannot see the real panel on "
              + bridge.text()
              + ". Give a real camera, or --bridge sim.");
    }
  }
}
