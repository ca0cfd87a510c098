package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.prompt.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/**
 * The shell's prompt on a terminal, with history and completion. Ctrl-C ends a step, not the shell.
 */
final class ShellEditor implements TextInput, AutoCloseable {
  private final Terminal terminal;
  private final LineReader reader;

  ShellEditor(Console console, Function<List<String>, Collection<String>> completions) {
    try {
      terminal = TerminalBuilder.builder().dumb(true).build();
    } catch (IOException failure) {
      throw new InputException(
          "This terminal cannot be used. Pipe the steps in, or use `run`.", failure);
    }
    Thread shell = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> shell.interrupt());
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new DefaultParser().escapeChars(new char[0]))
            .completer(
                (ignored, line, candidates) ->
                    completions
                        .apply(line.words().subList(0, line.wordIndex()))
                        .forEach(word -> candidates.add(new Candidate(word))))
            .variable(
                LineReader.HISTORY_FILE,
                Path.of(
                    console.variable("HOME").orElse(System.getProperty("user.home")),
                    ".segbridge_history"))
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
  }

  @Override
  public Optional<String> read(String prompt) throws InterruptedException {
    try {
      return Optional.of(reader.readLine(prompt.replace("%", "%%") + " ").strip());
    } catch (EndOfFileException ended) {
      return Optional.empty();
    } catch (UserInterruptException interrupted) {
      Thread.interrupted();
      throw new InterruptedException();
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException gone) {
      // There is no terminal left to restore.
    }
  }
}
