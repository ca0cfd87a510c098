package dev.segbridge.camera.shot;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Panel;
import dev.segbridge.session.Session;
import java.util.List;
import java.util.Set;

/** Borrows a panel for the camera's pictures. Closing puts the user's picture and settings back. */
public final class PanelPictures implements AutoCloseable {
  private final Session session;
  private final Panel usersPanel;
  private final Runnable usersPicture;
  private final List<Settings> levels;
  private Panel panel;
  private int level;

  public PanelPictures(Session session) {
    this.session = session;
    usersPanel = session.panel();
    usersPicture = session.savePicture();
    levels = session.lightLevels();
    panel = usersPanel;
    level = Math.max(0, levels.size() - 1) / 3;
  }

  /** Uses the session's first settings if the present ones, such as standby, hide any cell. */
  public void wake() {
    show(panel.cells());
    if (!session.expected().equals(panel.cells())) {
      panel = session.setup().panel().with(Settings.DEFAULTS.with(Setting.DISPLAY, true));
    }
  }

  /** How many brightness levels the chip has. An LCD's chip has none. */
  public int levels() {
    return levels.size();
  }

  public int level() {
    return level;
  }

  /** Selects the brightness of the next pictures, or the nearest one that the chip has. */
  public void level(int wanted) {
    level = Math.max(0, Math.min(levels.size() - 1, wanted));
  }

  public void show(Set<Cell> lit) {
    session.use(atLevel(panel));
    session.paint(lit);
  }

  /** Shows the user's picture with the user's settings, but at the camera's brightness. */
  public void showUsersPicture() {
    restore(atLevel(usersPanel));
  }

  private Panel atLevel(Panel base) {
    return levels.isEmpty() ? base : base.with(levels.get(level));
  }

  private void restore(Panel settings) {
    session.use(settings);
    usersPicture.run();
    session.driver().refresh();
  }

  @Override
  public void close() {
    restore(usersPanel);
  }
}
