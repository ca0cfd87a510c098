package dev.segbridge.session;

import dev.segbridge.capture.LevelSink;
import dev.segbridge.capture.VcdWriter;
import dev.segbridge.io.OutputFile;
import dev.segbridge.io.UserFiles;
import java.io.IOException;
import java.nio.file.Path;

/** The file of {@code --trace}. */
final class TraceFile implements LevelSink {
  private final Path path;
  private final OutputFile file;
  private final VcdWriter vcd;

  TraceFile(Path path, Setup setup) {
    this.path = path;
    try {
      file = OutputFile.create(path);
    } catch (IOException failure) {
      throw UserFiles.cannot("write", path, failure);
    }
    String origin =
        setup.bridge().simulated()
            ? "simulated"
            : "as commanded, not measured; the chip's answers are the model's";
    vcd =
        new VcdWriter(
            file.writer(),
            setup.panel().chip().wires(),
            setup.panel().chip().title() + ", " + origin);
  }

  @Override
  public void levels(long timeNanos, int levels) {
    vcd.levels(timeNanos, levels);
  }

  void finish(long timeNanos) {
    try (file) {
      vcd.finish(timeNanos);
      file.commit();
    } catch (IOException failure) {
      throw UserFiles.lost(path, failure);
    }
  }
}
