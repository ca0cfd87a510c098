package dev.segbridge.chip.fzh181;

import dev.segbridge.chip.Controls;
import dev.segbridge.chip.driver.KeyScanning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The FZH181's and TM1628's own operations. Each takes effect at once. */
public final class Fzh181 {

  /** The key between input K{@code k} (1 or 2) and scan line KS{@code ks} (1 to 10). */
  public record Key(int k, int ks) {
    @Override
    public String toString() {
      return "K" + k + "/KS" + ks;
    }
  }

  private final Controls controls;

  Fzh181(Controls controls) {
    this.controls = controls;
  }

  /** Levels 0 to 7 are pulse widths of 1, 2, 4, 10, 11, 12, 13 and 14 sixteenths. */
  public void brightness(int level) {
    controls.set(Fzh181Driver.BRIGHTNESS, level);
  }

  /** 4 to 7 grids, with 13 to 10 segment lines. */
  public void grids(int count) {
    controls.set(Fzh181Driver.GRIDS, count);
  }

  /** Whether each byte is sent with its own address, and not by auto-increment. */
  public void fixedAddressing(boolean fixed) {
    controls.set(Fzh181Driver.FIXED, fixed);
  }

  /** Writes bytes from an address of 0x00 to 0x0D. */
  public void write(int address, int... bytes) {
    controls.driver().write(address, bytes);
  }

  /** The keys that are down. */
  public List<Key> keys() {
    List<String> down = controls.driver(KeyScanning.class).keys();
    return Fzh181Driver.allKeys().stream()
        .filter(key -> down.contains(key.toString()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
