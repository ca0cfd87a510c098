package dev.segbridge.station.record;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tells a unit that is under test from one whose process has died. Each process locks one byte of
 * FILE.lock, and the operating system releases that lock when the process ends in any way. It also
 * releases it when the process closes any channel to that file, so each process must have only one
 * instance of this class.
 */
final class ProcessLocks implements AutoCloseable {
  private final Path file;
  private @Nullable FileChannel channel;

  ProcessLocks(Path database) {
    file = Sqlite.beside(database, ".lock");
  }

  /** Locks a byte until {@link #close}, and returns its number. */
  synchronized long claim() throws IOException {
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    long owner;
    do {
      owner = new SecureRandom().nextInt(Integer.MAX_VALUE);
    } while (channel.tryLock(owner, 1, false) == null);
    return owner;
  }

  synchronized boolean isAlive(long owner) {
    try {
      channel = channel == null ? FileChannel.open(file, StandardOpenOption.READ) : channel;
      try (FileLock free = channel.tryLock(owner, 1, true)) {
        return free == null;
      }
    } catch (OverlappingFileLockException ours) {
      return true;
    } catch (IOException noLockFile) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException gone) {
      // The lock goes with the process in any case.
    }
  }
}
