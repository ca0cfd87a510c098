package dev.segbridge.script;

import dev.segbridge.camera.source.CameraSpec;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.session.BridgeSpec;
import java.nio.file.Path;
import java.util.Optional;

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
