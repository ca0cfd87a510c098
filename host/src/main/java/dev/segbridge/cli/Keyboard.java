package dev.segbridge.cli;

import dev.segbridge.io.TypedLines;
import dev.segbridge.prompt.TextInput;
import dev.segbridge.station.SharedInput;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Reads standard input on its own thread, so that Ctrl-C can interrupt the wait for a line. */
final class Keyboard implements TextInput, SharedInput {

  /** The queue is short, so that piped input is not read long before it is used. */
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>(64);

  private final Console console;
  private boolean started;
  private boolean ended;

  Keyboard(Console console) {
    this.console = console;
  }

  @Override
  public Optional<String> nextLine() throws InterruptedException {
    if (!started) {
      started = true;
      Thread reader = new Thread(this::readLines, "keyboard");
      reader.setDaemon(true);
      reader.start();
    }
    Optional<String> line = ended ? Optional.empty() : lines.take();
    ended = line.isEmpty();
    return line;
  }

  @Override
  public Optional<String> read(String prompt) throws InterruptedException {
    prompt(prompt);
    return nextLine();
  }

  @Override
  public boolean isTyped() {
    return console.typed();
  }

  @Override
  public void tell(String message) {
    console.err().println(message);
  }

  /** What a person typed before the question is not an answer to it. Piped answers are kept. */
  @Override
  public void prompt(String prompt) {
    if (console.typed()) {
      dropEarlyLines();
    }
    if (!prompt.isEmpty()) {
      console.err().print(prompt + (console.typed() ? " " : System.lineSeparator()));
      console.err().flush();
    }
  }

  /**
   * Another thread may be waiting in {@link #nextLine}, so each line is taken before it is looked
   * at.
   */
  @Override
  public void dropEarlyLines() {
    for (Optional<String> early = lines.poll(); early != null; early = lines.poll()) {
      if (early.isEmpty()) {
        lines.add(early);
        return;
      }
      if (!early.get().isEmpty()) {
        console.err().println(Names.quote(early.get()) + " came too early, and was ignored.");
      }
    }
  }

  private void readLines() {
    try {
      try {
        TypedLines in = console.lines();
        for (Optional<String> line = in.next(); line.isPresent(); line = in.next()) {
          lines.put(line);
        }
      } catch (IOException closed) {
        // The same as the end of the input.
      }
      lines.put(Optional.empty());
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }
}
