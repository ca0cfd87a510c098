package dev.segbridge.rig.usb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.Run;
import dev.segbridge.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs a program under umockdev, with fake devices on its USB bus. */
public final class UsbRig {
  private UsbRig() {}

  public static Run cli(String line, FakeDevice... devices) {
    return run(Run.java(Main.class, Run.words(line)), devices);
  }

  /** pyftdi writes each string of hex to address 0x38, on AD0 (SCL) and AD1 with AD2 (SDA). */
  public static Run pyftdi(FakeFtdi adapter, Object... transfers) {
    adapter.engine.pinCommandNanos = 500;
    adapter.engine.ad2TiedToAd1 = true;
    List<String> command =
        Run.words("/usr/bin/python3", Run.ROOT.resolve("scripts/rigs/pyftdi_client.py"));
    command.addAll(Run.words("", transfers));
    return run(command, adapter);
  }

  public static Run run(List<String> command, FakeDevice... devices) {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<Void> emulator =
          CompletableFuture.runAsync(
              () -> serve(server, devices), task -> new Thread(task).start());
      List<String> wrapped =
          Run.words(
              "umockdev-wrapper /usr/bin/python3",
              Run.ROOT.resolve("scripts/rigs/usb_relay.py"),
              server.getLocalPort());
      wrapped.addAll(command);
      ProcessBuilder builder = new ProcessBuilder(wrapped);
      // umockdev puts its sockets there, and a socket's path has a short length limit.
      builder.environment().put("TMPDIR", "/tmp");
      Run run = Run.process(builder, "");
      assertThat(emulator).as(run.err()).succeedsWithin(Duration.ofMinutes(1));
      assertThat(run.err()).doesNotContain("Internal error", "Traceback");
      return run;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Serves one client. */
  static void serve(ServerSocket server, FakeDevice[] devices) {
    try (Socket socket = server.accept()) {
      socket.setTcpNoDelay(true);
      PrintWriter out = new PrintWriter(socket.getOutputStream(), true, UTF_8);
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      Arrays.stream(devices).map(FakeDevice::listing).forEach(out::println);
      out.println();
      for (String line; (line = in.readLine()) != null; ) {
        List<String> words = Names.split(line, " ");
        out.println(
            devices[Integer.parseInt(words.get(0))].answer(
                words.get(1), HexFormat.of().parseHex(words.size() > 2 ? words.get(2) : "")));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
