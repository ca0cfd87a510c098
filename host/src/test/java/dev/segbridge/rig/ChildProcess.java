package dev.segbridge.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** The command line in a separate process, to which a test can send input and signals. */
public final class ChildProcess implements AutoCloseable {
  public final Process process;
  private final BufferedReader output;

  /** Starts the process, with standard error merged into standard output. */
  public ChildProcess(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
  }

  public static ChildProcess cli(String line, Object... more) throws IOException {
    // A shell that runs the tests in the background leaves SIGINT ignored.
    List<String> command = Run.words("env --default-signal=INT");
    command.addAll(Run.java(Main.class, Run.words(line, more)));
    return new ChildProcess(command);
  }

  public ChildProcess type(String text) throws IOException {
    process.getOutputStream().write(text.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Reads up to the first line that contains {@code text}. */
  public String until(String text) throws IOException {
    StringBuilder passed = new StringBuilder();
    for (String line; (line = output.readLine()) != null; passed.append(line).append('\n')) {
      if (line.contains(text)) {
        return line;
      }
    }
    throw new AssertionError("the output ended without " + text + ":\n" + passed);
  }

  public void signal(String name) {
    Run.process(List.of("sh", "-c", "kill -" + name + " " + process.pid())).ok();
  }

  public String rest() {
    return output.lines().collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
