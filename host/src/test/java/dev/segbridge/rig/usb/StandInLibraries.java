package dev.segbridge.rig.usb;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs the command line with our stand-ins for FTDI's and WCH's libraries, beside libusb. */
public final class StandInLibraries {
  private static final Map<String, String> SOURCES =
      Map.of("libftd2xx.so", "ftd2xx_stand_in.c", "libCH341DLLA64.so", "ch341dll_stand_in.c");
  private static final Path FOLDER = build();

  private StandInLibraries() {}

  private static Path build() {
    Path folder = Run.ROOT.resolve("host/target/stand-ins");
    folder.toFile().mkdirs();
    SOURCES.forEach(
        (library, source) ->
            Run.process(
                    Run.words(
                        "gcc -shared -fPIC -Wall -Wextra -Werror -o",
                        folder.resolve(library),
                        Run.ROOT.resolve("scripts/rigs").resolve(source)))
                .ok());
    return folder;
  }

  /** The command that starts the command line on a machine with both libraries. */
  public static List<String> command(String line) {
    return Run.java(
        Main.class,
        Run.words(line),
        "-Ddev.segbridge.standInLibraries=true",
        "-Djna.library.path=" + FOLDER);
  }

  public static Run cli(String line, FakeDevice... devices) {
    return run(command(line), devices);
  }

  /** libusb gets the devices that do not have their maker's driver. */
  public static Run run(List<String> command, FakeDevice... devices) {
    FakeDevice[] makers =
        Arrays.stream(devices).filter(device -> device.hasMakersDriver).toArray(FakeDevice[]::new);
    FakeDevice[] others =
        Arrays.stream(devices).filter(device -> !device.hasMakersDriver).toArray(FakeDevice[]::new);
    try (ServerSocket server = new ServerSocket(0, 2, InetAddress.getLoopbackAddress())) {
      // Each library connects if it is loaded. Closing the server ends a wait for one that is not.
      SOURCES.keySet().forEach(library -> serveInBackground(server, makers));
      List<String> withPort = Run.words("env STAND_IN_PORT=" + server.getLocalPort());
      withPort.addAll(command);
      return UsbRig.run(withPort, others);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void serveInBackground(ServerSocket server, FakeDevice[] devices) {
    new Thread(
            () -> {
              try {
                UsbRig.serve(server, devices);
              } catch (UncheckedIOException failure) {
                if (!server.isClosed()) {
                  throw failure;
                }
              }
            })
        .start();
  }
}
