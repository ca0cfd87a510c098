package dev.segbridge.chip.driver;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Hex;
import java.util.Collection;

/** What a raw command code does, as far as {@link Driver#command} needs to know. */
public enum CommandEffect {
  ORDINARY,
  TURNS_DISPLAY_ON,
  TEST_MODE,
  STOPS_CLOCK,
  UNDEFINED;

  /** Refuses an undefined code, and a risky code unless it is forced. */
  void requireAllowed(int code, boolean force, Collection<String> commandNames) {
    String refusal =
        switch (this) {
          case UNDEFINED ->
              " is not in this chip's datasheet. Choose from: "
                  + String.join(", ", commandNames)
                  + ".";
          case TEST_MODE -> force ? "" : " enters the maker's test mode. Add --force to send it.";
          case STOPS_CLOCK ->
              force
                  ? ""
                  : " selects a clock that this package has no pin for, which stops the display. Add --force to send it.";
          case ORDINARY, TURNS_DISPLAY_ON -> "";
        };
    if (!refusal.isEmpty()) {
      throw new InputException("Command " + Hex.bytes(code) + refusal);
    }
  }
}
