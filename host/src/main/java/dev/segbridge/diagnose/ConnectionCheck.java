package dev.segbridge.diagnose;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.ChipException;
import dev.segbridge.error.SegbridgeException;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.Optional;

/**
 * The result of opening a bridge and probing the chip behind it.
 *
 * @param message what works and what to do next, or the cause of the failure
 * @param failure empty if the check passed
 */
public record ConnectionCheck(String message, Optional<SegbridgeException> failure) {
  private static final String IF_STILL_DARK =
      "The bus is fine. If the panel stays dark, the cause is past the chip. ";

  /** Opens the bridge, and probes the chip if it can answer. */
  public static ConnectionCheck ofChip(Setup setup) {
    try (Session session = Session.of(setup)) {
      session.connect();
      String start = setup.describe() + ": the bridge works (" + session.firmware() + ")";
      String advice = setup.panel().chip().darkPanelAdvice();
      return passed(
          ChipProbe.run(session)
              .map(verified -> start + ", and " + verified + ". " + IF_STILL_DARK + advice)
              .orElse(
                  start
                      + ". This chip cannot answer; run `segbridge pattern all` and look. "
                      + advice));
    } catch (ChipException | BridgeException failure) {
      return failed(failure);
    }
  }

  /** Only opens the bridge. */
  public static ConnectionCheck ofBridge(BridgeSpec bridge) {
    String next = "Name a --bridge and a --chip to get the wiring table and probe the chip.";
    if (bridge.simulated()) {
      return passed(next);
    }
    // Opening moves no pin, so any chip that this bridge supports will do.
    Panel panel = Panels.load(bridge.kind().pins().size() == 1 ? "fzh114" : "fzh181");
    try (Session session = Session.of(Setup.of(bridge.text(), panel))) {
      session.connect();
      return passed(bridge.text() + ": the bridge works (" + session.firmware() + "). " + next);
    } catch (BridgeException failure) {
      return failed(failure);
    }
  }

  private static ConnectionCheck passed(String message) {
    return new ConnectionCheck(message, Optional.empty());
  }

  private static ConnectionCheck failed(SegbridgeException failure) {
    return new ConnectionCheck(String.valueOf(failure.getMessage()), Optional.of(failure));
  }
}
