package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A UTF-8 output file that gets its final name only when it is complete. */
public final class OutputFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final Writer writer;

  private OutputFile(Path target, Path draft) throws IOException {
    this(target, draft, Files.newOutputStream(draft));
  }

  private OutputFile(Path target, Path draft, OutputStream out) {
    this.target = target;
    this.draft = draft;
    this.writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Writes to a stream instead of a file. */
  public static OutputFile around(OutputStream out) {
    return new OutputFile(Path.of(""), Path.of(""), out);
  }

  public static OutputFile create(Path file) throws IOException {
    if (!Files.exists(file)) {
      return new OutputFile(file, draftOf(file));
    }
    // A device or a pipe is written in place, and a link keeps pointing at its file.
    return Files.isRegularFile(file)
        ? new OutputFile(file.toRealPath(), draftOf(file.toRealPath()))
        : new OutputFile(file, file);
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".tmp");
  }

  public Writer writer() {
    return writer;
  }

  public void commit() throws IOException {
    writer.close();
    if (!draft.equals(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
