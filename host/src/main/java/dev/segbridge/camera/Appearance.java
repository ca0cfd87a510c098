package dev.segbridge.camera;

import dev.segbridge.camera.frame.RgbImage;

/** How a good unit looks to one camera. */
public final class Appearance {
  private final CellMap map;
  private final RgbImage photo;
  private final Baseline baseline;

  Appearance(CellMap map, RgbImage photo, Baseline baseline) {
    this.map = map;
    this.photo = photo;
    this.baseline = baseline;
  }

  /** The pixels of each cell. It lists only the cells that light something. */
  public CellMap map() {
    return map;
  }

  /** The unit with every cell lit. It has the size of the map. */
  public RgbImage photo() {
    return photo;
  }

  Baseline baseline() {
    return baseline;
  }
}
