package dev.segbridge.cli;

import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.station.StationListener;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

/** The terminal's own printer and prompters, for tests in other packages. */
public final class TerminalRig {
  private final StringWriter screen = new StringWriter();
  private final PrintWriter writer = new PrintWriter(screen);
  private final Console console =
      new Console(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          writer,
          writer,
          Map.of(),
          true,
          false,
          false);

  public StationListener printer() {
    return new StationPrinter(console, false, false);
  }

  public Prompter prompter(TextInput input, String prefix) {
    return new TerminalPrompter(console, input, prefix);
  }

  public void print(String line) {
    console.print(line);
  }

  /** The lines that were printed since the last call. Nothing may be printing meanwhile. */
  public List<String> takeLines() {
    List<String> lines = screen.toString().lines().toList();
    screen.getBuffer().setLength(0);
    return lines;
  }
}
