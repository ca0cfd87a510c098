package dev.segbridge.station;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.station.record.Sync;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Syncs every few seconds on a thread of its own, so that an outage never delays a test. */
public final class BackgroundSync implements AutoCloseable {
  private static final long INTERVAL_SECONDS = 3;
  private static final long LAST_TRY_MILLIS = 4_000;

  private final CountDownLatch closing = new CountDownLatch(1);
  private final Consumer<String> notes;
  private final Consumer<Backlog> backlog;
  private final Thread thread;
  private boolean failing;
  private long waiting;

  /**
   * {@code notes} gets a message when an outage starts and when it ends. {@code backlog} is told
   * after every try.
   */
  public BackgroundSync(Sync sync, Consumer<String> notes, Consumer<Backlog> backlog) {
    this.backlog = backlog;
    this.notes = notes;
    thread = new Thread(() -> repeat(sync), "sync");
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(Sync sync) {
    report(sync, "");
    try {
      do {
        attempt(sync);
      } while (!closing.await(INTERVAL_SECONDS, TimeUnit.SECONDS));
      attempt(sync);
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(Sync sync) {
    try {
      sync.run();
      report(sync, "");
      if (failing) {
        notes.accept("The sync has caught up.");
      }
      failing = false;
    } catch (UserFacingException outage) {
      report(sync, String.valueOf(outage.getMessage()));
      if (!failing) {
        notes.accept("The sync has stopped, and testing goes on. " + outage.getMessage());
      }
      failing = true;
    }
  }

  private void report(Sync sync, String problem) {
    try {
      waiting = sync.waiting();
      backlog.accept(new Backlog(Backlog.Target.SYNC, waiting, problem));
    } catch (UserFacingException unreadable) {
      backlog.accept(
          new Backlog(Backlog.Target.SYNC, waiting, String.valueOf(unreadable.getMessage())));
    }
  }

  /** Waits a few seconds for the last records to be copied. */
  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join(LAST_TRY_MILLIS);
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
    if (thread.isAlive()) {
      notes.accept(
          "Some records may not have been synced. They are safe here; `segbridge sync` sends them.");
    }
  }
}
