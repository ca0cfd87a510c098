package dev.segbridge.chip.model;

/** The model of a chip that scans keys. */
public interface KeypadModel {
  /** Presses or releases the key with this name. */
  void setKey(String name, boolean down);
}
