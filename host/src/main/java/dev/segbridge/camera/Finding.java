package dev.segbridge.camera;

import dev.segbridge.chip.spec.Cell;

/**
 * One cell that looks wrong.
 *
 * @param level its brightness, where 1 is a typical lit segment of the same unit
 * @param missing the part of its area that does not light, from 0 to 1
 */
public record Finding(Cell cell, Kind kind, double level, double missing) {
  /** The kind of fault. */
  public enum Kind {
    DEAD,
    STUCK,
    SHORTED,
    DIM,
    PARTIAL
  }

  /** Whether the cell switches as it should, but gives too little light. */
  boolean lightsWeakly() {
    return kind == Kind.DIM || kind == Kind.PARTIAL;
  }
}
