package dev.segbridge.chip.fzh1691;

import dev.segbridge.chip.Controls;

/** The FZH1691's and TM1726's own operations. Each takes effect at once. */
public final class Fzh1691 {

  public enum Bias {
    HALF,
    THIRD
  }

  /** Whether the drive reverses every line, or every frame, which uses less power. */
  public enum Inversion {
    LINE,
    FRAME
  }

  /** The voltage on the glass. {@link #V5_0} harms a 3 V glass. */
  public enum Voltage {
    V2_7,
    V2_8,
    V2_9,
    V3_0,
    V3_1,
    V3_2,
    V3_3,
    V5_0
  }

  private final Controls controls;

  Fzh1691(Controls controls) {
    this.controls = controls;
  }

  public void bias(Bias bias) {
    controls.set(Fzh1691Driver.BIAS, bias);
  }

  public void inversion(Inversion inversion) {
    controls.set(Fzh1691Driver.INVERSION, inversion);
  }

  public void voltage(Voltage voltage) {
    controls.set(Fzh1691Driver.VOLTAGE, voltage);
  }

  public void standby(boolean standby) {
    controls.set(Fzh1691Driver.STANDBY, standby);
  }

  /** Writes bytes from an address of 0x00 to 0x11. 0x12 to 0x1F store nothing, then it wraps. */
  public void write(int address, int... bytes) {
    controls.driver().write(address, bytes);
  }
}
