package dev.segbridge.script;

import dev.segbridge.session.Setup;
import java.util.List;

/**
 * A script that has passed its rehearsal on every setup that it will run on.
 *
 * @param cameras one for each setup, or none if the script uses no camera
 * @param verifies whether it has a check that a dead chip would fail
 */
public record CheckedScript(
    String name, Script script, List<Setup> setups, List<CameraSetup> cameras, boolean verifies) {
  /** Rehearses the script on each setup. {@code cameras} has one for each setup, or none. */
  public static CheckedScript of(
      String name, Script script, List<Setup> setups, List<CameraSetup> cameras)
      throws InterruptedException {
    boolean verifies = true;
    for (int i = 0; i < setups.size(); i++) {
      verifies &=
          script.check(setups.get(i), cameras.stream().skip(i).findFirst(), setups.get(i).panel());
    }
    return new CheckedScript(
        name, script, setups, script.usesCamera() ? cameras : List.of(), verifies);
  }
}
