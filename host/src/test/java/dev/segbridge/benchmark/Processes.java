package dev.segbridge.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times whole processes. */
final class Processes {
  private Processes() {}

  /** The launcher of the distribution that scripts/bench has just built. */
  static List<String> segbridge(String line, Object... more) throws IOException {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(Run.ROOT.resolve("host/target/dist"), "segbridge-*")) {
      List<String> command = Run.words("", folders.iterator().next().resolve("bin/segbridge"));
      command.addAll(Run.words(line, more));
      return command;
    }
  }

  /** Runs a command, which must succeed, with its output going to a file. */
  static double seconds(List<String> command, Path output, String javaOptions) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    assertThat(builder.start().waitFor()).as("%s", command).isZero();
    return (System.nanoTime() - start) / 1e9;
  }

  static Path scratch(String name) throws IOException {
    Path file = Files.createDirectories(Run.ROOT.resolve("host/target/bench")).resolve(name);
    Files.deleteIfExists(file);
    file.toFile().deleteOnExit();
    return file;
  }
}
