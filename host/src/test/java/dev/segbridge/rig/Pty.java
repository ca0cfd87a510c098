package dev.segbridge.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A real pseudo-terminal, with an emulated device at the other end. */
public final class Pty implements AutoCloseable {
  private final Process relay;
  public final String path;

  /** {@code device} is given what the host writes, and returns what goes back. */
  public Pty(UnaryOperator<byte[]> device, String... options) throws IOException {
    List<String> command =
        Run.words("/usr/bin/python3", Run.ROOT.resolve("scripts/rigs/pty_relay.py"));
    command.addAll(List.of(options));
    relay = new ProcessBuilder(command).start();
    path = line(relay.getInputStream());
    Thread pump = new Thread(() -> pump(device));
    pump.setDaemon(true);
    pump.start();
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      assertThat(next).as("the relay ended early").isNotNegative();
      line.append((char) next);
    }
    return line.toString();
  }

  private void pump(UnaryOperator<byte[]> device) {
    byte[] buffer = new byte[4096];
    try {
      for (int count; (count = relay.getInputStream().read(buffer)) > 0; ) {
        send(device.apply(Arrays.copyOf(buffer, count)));
      }
    } catch (IOException unplugged) {
      // The test has closed the terminal.
    }
  }

  public synchronized void send(byte[] bytes) throws IOException {
    relay.getOutputStream().write(bytes);
    relay.getOutputStream().flush();
  }

  /** The port's settings, such as "19200 odd". This waits for the host's first byte. */
  public String lineSettings() throws IOException {
    return line(relay.getErrorStream());
  }

  public void unplug() {
    relay.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    unplug();
  }
}
