package dev.segbridge.camera;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import java.nio.file.Path;

/** How a good unit of one panel looks. Every other unit is compared with it. */
public final class Reference {
  private Reference() {}

  /** The usual place of a panel file's reference: front.reference for front.yaml. */
  public static Path beside(Path panelFile) {
    String name = String.valueOf(panelFile.getFileName());
    return panelFile.resolveSibling(name.replaceFirst("(?i)\\.ya?ml$", "") + ".reference");
  }

  /** Throws a {@link CameraException} unless every cell of the panel was seen. */
  public static Reference of(Appearance appearance, Panel panel) {
    throw new UnsupportedOperationException("not built yet");
  }

  /** Throws an {@link InputException} if the file is missing, damaged, or stale for this panel. */
  public static Reference read(Path file, Panel panel) {
    throw new UnsupportedOperationException("not built yet");
  }

  public void write(Path file) {
    throw new UnsupportedOperationException("not built yet");
  }

  /** The SHA-256 of the reference, in hex. */
  public String hash() {
    throw new UnsupportedOperationException("not built yet");
  }
}
