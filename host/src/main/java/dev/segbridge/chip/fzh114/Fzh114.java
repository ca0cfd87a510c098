package dev.segbridge.chip.fzh114;

import dev.segbridge.chip.Controls;

/** The FZH114's and TM1652's own operations. Each takes effect at once. */
public final class Fzh114 {
  private final Controls controls;

  Fzh114(Controls controls) {
    this.controls = controls;
  }

  /** The grid duty, 1 to 15 sixteenths; 0 is off. */
  public void duty(int sixteenths) {
    controls.set(Fzh114Driver.DUTY, sixteenths);
  }

  /** The segment current, 1 to 8 eighths. One eighth is too weak for most displays. */
  public void current(int eighths) {
    controls.set(Fzh114Driver.CURRENT, eighths);
  }

  /** 5 grids of 8 segments, or 6 grids of 7. */
  public void grids(int count) {
    controls.set(Fzh114Driver.GRIDS, count);
  }

  /** Whether each byte is sent in a frame of its own, and not by auto-increment. */
  public void fixedAddressing(boolean fixed) {
    controls.set(Fzh114Driver.FIXED, fixed);
  }

  /** Writes bytes from a grid of 0 (GR1) to 5 (GR6). */
  public void write(int grid, int... bytes) {
    controls.driver().write(grid, bytes);
  }
}
