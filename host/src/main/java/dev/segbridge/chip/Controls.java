package dev.segbridge.chip;

import dev.segbridge.chip.driver.Capability;
import dev.segbridge.chip.driver.Driver;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;

/** The access to settings and to the driver that a chip's typed operations need. */
public interface Controls {

  /** Applies the settings that were given in {@code changes}, if the panel allows them. */
  void set(Settings changes);

  Driver driver();

  /**
   * The driver as one of its capabilities. If the chip may lack it, call {@link ChipType#require}
   * first.
   */
  default <C extends Capability> C driver(Class<C> capability) {
    return capability.cast(driver());
  }

  default <T> void set(Setting<T> setting, T value) {
    set(Settings.DEFAULTS.with(setting, value));
  }
}
