package dev.segbridge.station;

import dev.segbridge.error.InputException;
import dev.segbridge.script.CameraSetup;
import dev.segbridge.script.CheckedScript;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * What a station tests, and who runs it. The script has been checked on every fixture's setup.
 *
 * @param cameras one for each fixture, or none
 * @param operator empty if a badge must name the operator
 */
public record StationSetup(
    Script script,
    String scriptName,
    List<Setup> fixtures,
    List<CameraSetup> cameras,
    String station,
    String operator,
    LabelReader labels,
    Rules rules) {
  /** The limit for the name of a station, an operator, a product or a lot. */
  public static final int MAX_NAME_LENGTH = 100;

  /** A station with no camera. */
  public StationSetup(
      Script script,
      String scriptName,
      List<Setup> fixtures,
      String station,
      String operator,
      LabelReader labels,
      Rules rules) {
    this(script, scriptName, fixtures, List.of(), station, operator, labels, rules);
  }

  /** Refuses a script that a dead unit would pass. */
  public static StationSetup of(
      CheckedScript checked, String station, String operator, LabelReader labels, Rules rules) {
    if (!checked.verifies()) {
      throw new InputException(
          checked.name()
              + ": the script has no check, so a dead unit would pass. Add an `expect`, or an `ask` with something lit.");
    }
    return new StationSetup(
        checked.script(),
        Names.printable(checked.name()),
        checked.setups(),
        checked.cameras(),
        station,
        operator,
        labels,
        rules);
  }

  /** Whether a test begins only when a lid or a pedal closes. */
  public boolean hasStart() {
    return fixtures.stream().anyMatch(fixture -> fixture.wiring().start().isPresent());
  }

  /** A chip answers also when its panel is not connected, so somebody has to look. */
  public Optional<String> warning() {
    return script.asks() || script.usesCamera()
        ? Optional.empty()
        : Optional.of(
            scriptName
                + ": the script checks only what the chip answers, so a unit with a dark panel, or with every COM open, would pass. Add `ask look` or `ask code`, or `expect segments` with a camera.");
  }

  /** Refuses two fixtures on one real bridge. */
  public static void requireDistinct(List<BridgeSpec> bridges) {
    List<String> real =
        bridges.stream().filter(bridge -> !bridge.simulated()).map(BridgeSpec::text).toList();
    if (new HashSet<>(real).size() < real.size()) {
      throw new InputException("One bridge is named twice. Give each fixture its own.");
    }
  }
}
