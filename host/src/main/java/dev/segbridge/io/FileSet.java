package dev.segbridge.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;

/** Files that belong together, so that all are written or none is. */
public final class FileSet {
  private final String tag = "." + Long.toHexString(System.nanoTime());

  /** The moves that were made, the last one first. */
  private final Deque<Move> moves = new ArrayDeque<>();

  private record Move(Path from, Path to) {}

  private FileSet() {}

  /** Each writer is given a draft to write. The drafts get their names when all are complete. */
  public static void write(Map<Path, Consumer<Path>> writers) {
    FileSet set = new FileSet();
    writers.keySet().forEach(UserFiles::requireWritable);
    try {
      writers.forEach((file, writer) -> writer.accept(set.beside(file, ".tmp")));
      writers.keySet().forEach(set::replace);
      writers.keySet().forEach(file -> discard(set.beside(file, ".old")));
    } finally {
      writers.keySet().forEach(file -> discard(set.beside(file, ".tmp")));
    }
  }

  private Path beside(Path file, String extension) {
    return file.resolveSibling(file.getFileName() + tag + extension);
  }

  private void replace(Path file) {
    try {
      // A link keeps pointing at its file.
      Path target = Files.exists(file) ? file.toRealPath() : file;
      if (Files.exists(target)) {
        if (!Files.isRegularFile(target)) {
          throw new IOException("it is not an ordinary file");
        }
        move(target, beside(file, ".old"));
      }
      move(beside(file, ".tmp"), target);
    } catch (IOException failure) {
      for (Move move : moves) {
        try {
          Files.move(move.to(), move.from());
        } catch (IOException notUndone) {
          failure.addSuppressed(notUndone);
        }
      }
      throw UserFiles.lost(file, failure);
    }
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    moves.push(new Move(from, to));
  }

  private static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      file.toFile().deleteOnExit();
    }
  }
}
