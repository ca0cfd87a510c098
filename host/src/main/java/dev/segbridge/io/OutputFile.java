package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A UTF-8 output file that gets its final name only when it is complete. */
public final class OutputFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final OutputStream stream;
  private final Writer writer;

  private OutputFile(Path target, Path draft) throws IOException {
    this(target, draft, Files.newOutputStream(draft));
  }

  private OutputFile(Path target, Path draft, OutputStream out) {
    this.target = target;
    this.draft = draft;
    this.stream = out;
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
    if (!Files.isRegularFile(file)) {
      return new OutputFile(file, file);
    }
    Path target = file.toRealPath();
    requireReplaceable(target);
    return new OutputFile(target, draftOf(target));
  }

  /**
   * Windows does not replace a file that is read-only, or that a program such as Excel has open.
   */
  private static void requireReplaceable(Path file) throws IOException {
    // Renaming a file to its own name changes nothing, and needs the same access as replacing it.
    if (Windows.isThisSystem()
        && !(file.toFile().canWrite() && file.toFile().renameTo(file.toFile()))) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(
        file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".tmp");
  }

  public Writer writer() {
    return writer;
  }

  /** For a file that is not text. Use this or {@link #writer}, and not both. */
  OutputStream stream() {
    return stream;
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
