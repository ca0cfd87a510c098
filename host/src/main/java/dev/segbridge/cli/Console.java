package dev.segbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.LosslessWriter;
import dev.segbridge.io.TypedLines;
import dev.segbridge.io.Windows;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.TerminalPicture;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The process's streams and environment. Results go to {@code out}; progress and errors to {@code
 * err}.
 *
 * @param bytes standard output, for a report, which is UTF-8 whatever the console is
 * @param typed whether a person is at standard input, wherever the output goes
 * @param interactive whether both standard input and standard output are a terminal
 * @param unicode whether the output can carry box-drawing characters
 */
public record Console(
    InputStream in,
    OutputStream bytes,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean typed,
    boolean interactive,
    boolean unicode) {

  static Console system() {
    boolean interactive = isTerminal();
    Charset charset = encodingOf("stdout");
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintWriter(writer(FileDescriptor.out, charset, Windows.Handle.OUTPUT)),
        new PrintWriter(
            writer(FileDescriptor.err, encodingOf("stderr"), Windows.Handle.ERROR), true),
        System.getenv(),
        // Java cannot test standard input alone, so the launcher tests it.
        interactive || Boolean.getBoolean("segbridge.typed"),
        interactive,
        charset.equals(UTF_8));
  }

  private static Charset encodingOf(String stream) {
    String encoding =
        System.getProperty(
            stream + ".encoding",
            System.getProperty(
                "sun." + stream + ".encoding", System.getProperty("native.encoding")));
    return Charset.isSupported(encoding) ? Charset.forName(encoding) : UTF_8;
  }

  private static Writer writer(FileDescriptor stream, Charset charset, Windows.Handle handle) {
    // In the C locale, UTF-8 keeps the names that ASCII would turn into question marks.
    Charset written = charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    Writer out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), written));
    return written.equals(UTF_8) ? out : new LosslessWriter(out, written, handle);
  }

  /** On Windows the answer needs a native library, so it is found only when a command asks. */
  @Override
  public boolean typed() {
    return typed || readsWindowsConsole();
  }

  /** Starts to read standard input. It may wait for the first byte. */
  TypedLines lines() throws IOException {
    return readsWindowsConsole() ? TypedLines.fromWindowsConsole() : new TypedLines(in);
  }

  private boolean readsWindowsConsole() {
    return in.equals(System.in) && Windows.isConsole(Windows.Handle.INPUT);
  }

  /** JDK 22 to 24 return a console even for a pipe, so their method isTerminal is used. */
  @SuppressWarnings("SystemConsoleNull") // Every other JDK does return null.
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException absent) {
      return false;
    }
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  /**
   * Windows Terminal sets no TERM; the older Windows console, which needs plain text, sets neither.
   */
  boolean colour() {
    boolean capable =
        variable("WT_SESSION").isPresent() || !variable("TERM").orElse("dumb").equals("dumb");
    return interactive && capable && variable("NO_COLOR").isEmpty();
  }

  List<String> picture(Panel panel, Set<Cell> lit) {
    return new TerminalPicture(colour(), colour() && unicode).draw(panel, lit);
  }

  /** Prints a result at once. */
  void print(String line) {
    out.println(line);
    out.flush();
  }

  /** Prints rows with their columns lined up. */
  void table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Tells a file from a pipe, because a pipe that its reader closes early is not an error. */
  static boolean outputIsAFile() {
    try {
      return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
    } catch (IOException pipe) {
      return false;
    }
  }
}
