package dev.segbridge.station;

import dev.segbridge.error.InputException;
import dev.segbridge.script.CheckedScript;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a station tests, and who runs it. The script has been checked on every fixture's setup. */
public record StationSetup(
    Script script,
    String scriptName,
    List<Setup> fixtures,
    String station,
    String operator,
    Optional<Pattern> serialPattern) {
  private static final int LONGEST_SERIAL = 128;

  /** Refuses a script that a dead unit would pass. */
  public static StationSetup of(
      CheckedScript checked, String station, String operator, Optional<Pattern> serialPattern) {
    if (!checked.verifies()) {
      throw new InputException(
          checked.name()
              + ": the script has no check, so a dead unit would pass. Add an `expect`, or an `ask` with something lit.");
    }
    return new StationSetup(
        checked.script(),
        Names.printable(checked.name()),
        checked.setups(),
        station,
        operator,
        serialPattern);
  }

  /** Refuses two fixtures on one real bridge. */
  public static void requireDistinct(List<BridgeSpec> bridges) {
    List<String> real =
        bridges.stream().filter(bridge -> !bridge.simulated()).map(BridgeSpec::text).toList();
    if (new HashSet<>(real).size() < real.size()) {
      throw new InputException("One bridge is named twice. Give each fixture its own.");
    }
  }

  /** Why this cannot be a serial number, if it cannot. */
  public Optional<String> objection(String serial) {
    if (serial.isEmpty()
        || serial.length() > LONGEST_SERIAL
        || !Names.printable(serial).equals(serial)
        || serial.indexOf('\uFFFD') >= 0) {
      return Optional.of(
          Names.quote(serial)
              + " is not a serial number: it needs 1 to "
              + LONGEST_SERIAL
              + " printable characters. Scan again.");
    }
    return serialPattern
        .filter(pattern -> !pattern.matcher(serial).matches())
        .map(
            pattern ->
                Names.quote(serial) + " does not match the pattern " + pattern + ". Scan again.");
  }
}
