package dev.segbridge.web;

import dev.segbridge.io.Windows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens a page in the user's browser. */
public final class Browser {
  private Browser() {}

  /** Does nothing if there is no browser, because the caller prints the address too. */
  public static void open(String address, Map<String, String> environment) {
    List<String> command = new ArrayList<>(opener(environment));
    if (command.isEmpty()) {
      return;
    }
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
    } catch (IOException noBrowser) {
      // The operator can open the address by hand.
    }
  }

  private static List<String> opener(Map<String, String> environment) {
    String chosen = environment.getOrDefault("BROWSER", "");
    if (!chosen.isBlank()) {
      return List.of(chosen);
    }
    if (Windows.isThisSystem()) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (System.getProperty("os.name").startsWith("Mac")) {
      return List.of("open");
    }
    // Without a desktop, xdg-open would start a text browser.
    return environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")
        ? List.of("xdg-open")
        : List.of();
  }
}
