package dev.segbridge.script;

import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A script that has passed its rehearsal on every setup that it will run on.
 *
 * @param verifies whether it has a check that a dead chip would fail
 */
public record CheckedScript(String name, Script script, List<Setup> setups, boolean verifies) {
  /** Rehearses the script on the setup that {@code setupFor} gives for each bridge. */
  public static CheckedScript of(
      String name, Script script, List<BridgeSpec> bridges, Function<BridgeSpec, Setup> setupFor)
      throws InterruptedException {
    List<Setup> setups = new ArrayList<>();
    boolean verifies = true;
    for (BridgeSpec bridge : bridges) {
      Setup setup = setupFor.apply(bridge);
      verifies &= script.check(setup);
      setups.add(setup);
    }
    return new CheckedScript(name, script, setups, verifies);
  }
}
