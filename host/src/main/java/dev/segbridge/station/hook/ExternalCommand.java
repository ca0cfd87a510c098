package dev.segbridge.station.hook;

import dev.segbridge.io.Json;
import dev.segbridge.io.TypedLines;
import dev.segbridge.io.Windows;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A user's command line, which runs through the system's shell. Nothing about a unit is ever put
 * into the command line, because a label may hold any text.
 *
 * @param folder where the command runs
 */
public record ExternalCommand(String text, Path folder, Duration timeout) {
  private static final int MAX_OUTPUT_BYTES = 8_192;
  private static final int MAX_MESSAGE_LENGTH = 300;
  private static final long LAST_OUTPUT_MILLIS = 500;

  /**
   * The command gets a process group of its own, which also holds children that lose their parent.
   */
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  private static final List<String> HIDDEN_VARIABLES =
      List.of("SEGBRIDGE_DB_PASSWORD", "PGPASSWORD");

  /** Why a command did not succeed, in a full sentence or in the command's own words. */
  record Failure(String message, boolean timedOut) {}

  /**
   * Runs the command with one line on its standard input. It succeeds by exiting with 0 in time.
   *
   * @param option names the command in a message
   */
  Optional<Failure> run(String option, Json input) throws InterruptedException {
    Process process;
    try {
      process = start();
    } catch (IOException failure) {
      return Optional.of(
          new Failure(
              "The " + option + " command did not start: " + failure.getMessage() + ".", false));
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try {
      inBackground(() -> write(process, input + "\n"));
      Thread reader = inBackground(() -> read(process, output));
      if (!process.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
        return Optional.of(
            new Failure(
                "The "
                    + option
                    + " command took more than "
                    + Units.time(timeout.toNanos())
                    + ", and was stopped. Check the system that it calls, or raise --command-timeout.",
                true));
      }
      if (process.exitValue() == 0) {
        return Optional.empty();
      }
      // A child that the command left running may keep the pipe open.
      reader.join(LAST_OUTPUT_MILLIS);
    } finally {
      if (process.isAlive()) {
        kill(process);
      }
    }
    String said = message(output.toByteArray());
    return Optional.of(
        new Failure(
            (said.isEmpty() ? "It gave no reason." : said)
                + " ("
                + option
                + " exited with "
                + process.exitValue()
                + ")",
            false));
  }

  private Process start() throws IOException {
    List<String> command;
    if (Windows.isThisSystem()) {
      // With /s, cmd removes the outer quotes and leaves those within.
      command = List.of("cmd.exe", "/d", "/s", "/c", '"' + text + '"');
    } else if (Files.isExecutable(SETSID)) {
      command = List.of(SETSID.toString(), "/bin/sh", "-c", text);
    } else {
      command = List.of("/bin/sh", "-c", text);
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toAbsolutePath().toFile())
            .redirectErrorStream(true);
    HIDDEN_VARIABLES.forEach(builder.environment()::remove);
    return builder.start();
  }

  /** Parents die first, so that a shell cannot go on to its next command. */
  private static void kill(Process process) throws InterruptedException {
    List<ProcessHandle> descendants = process.descendants().toList();
    // Process.destroyForcibly would also close the pipes, and could wait for a blocked writer.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (!Windows.isThisSystem() && Files.isExecutable(SETSID)) {
      try {
        new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
      } catch (IOException noShell) {
        // Every process that still had its parent is dead already.
      }
    }
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "command pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void write(Process process, String line) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(line.getBytes(StandardCharsets.UTF_8));
    } catch (IOException closed) {
      // A command need not read its input.
    }
  }

  /** Keeps the start of the output. The rest is read too, so that the command never blocks. */
  private static void read(Process process, ByteArrayOutputStream kept) {
    byte[] buffer = new byte[MAX_OUTPUT_BYTES];
    try (InputStream out = process.getInputStream()) {
      for (int count; (count = out.read(buffer)) >= 0; ) {
        kept.write(buffer, 0, Math.min(count, MAX_OUTPUT_BYTES - kept.size()));
      }
    } catch (IOException closed) {
      // The same as the end of the output.
    }
  }

  private static String message(byte[] output) {
    StringBuilder text = new StringBuilder();
    try {
      TypedLines lines = new TypedLines(new ByteArrayInputStream(output));
      for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
        text.append(line.get()).append(' ');
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    String message = Names.printable(text.toString().replaceAll("\\s+", " ").strip());
    return message.length() > MAX_MESSAGE_LENGTH
        ? message.substring(0, MAX_MESSAGE_LENGTH) + "..."
        : message;
  }
}
