package dev.segbridge.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One of the simavr programs in scripts/rigs, running, with the file that is its flash. */
final class AvrProcess {
  private static final Map<String, Path> BUILT = new ConcurrentHashMap<>();

  final Process process;
  private final Path flash;

  AvrProcess(String program, Bootloader bootloader, Path firmware, Object... more)
      throws IOException {
    flash = Files.write(Files.createTempFile("flash", ".bin"), bootloader.flashWith(firmware));
    flash.toFile().deleteOnExit();
    List<String> command =
        Run.words(
            "", BUILT.computeIfAbsent(program, AvrProcess::build), flash, bootloader.address());
    command.addAll(Run.words("", more));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static Path build(String name) {
    Path sources = Run.ROOT.resolve("scripts/rigs");
    Path program = Run.ROOT.resolve("host/target").resolve(name);
    Run.process(
            Run.words(
                "gcc -O2 -Wall -Wextra -Werror -o",
                program,
                sources.resolve(name + ".c"),
                sources.resolve("avr_chip.c"),
                sources.resolve("avr_usart.c"),
                "-lsimavr"))
        .ok();
    return program;
  }

  byte[] flash() throws IOException {
    return Files.readAllBytes(flash);
  }

  void stop() {
    process.destroyForcibly().onExit().join();
  }
}
