package dev.segbridge.station.hook;

import dev.segbridge.error.UserFacingException;
import dev.segbridge.station.AttemptJson;
import dev.segbridge.station.Backlog;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Gives each stored attempt to the {@code --after} command, in order, on a thread of its own. The
 * queue is in the database, and an attempt leaves it only when the command has succeeded.
 */
final class AfterSender implements AutoCloseable {
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long MAX_PAUSE_MILLIS = 10_000;
  private static final long CLOSING_MILLIS = 1_000;

  /** Once the input has ended, this many failures in a row show that waiting is of no use. */
  private static final int LAST_TRIES = 4;

  private final ExternalCommand command;
  private final RecordStore store;
  private final Consumer<Backlog> backlogs;
  private final Consumer<String> notes;
  private final Semaphore work = new Semaphore(0);
  private final CountDownLatch ending = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "after");
  private Backlog backlog = new Backlog(Backlog.Target.AFTER, 0, "");

  AfterSender(
      ExternalCommand command,
      RecordStore store,
      Consumer<Backlog> backlogs,
      Consumer<String> notes) {
    this.command = command;
    this.store = store;
    this.backlogs = backlogs;
    this.notes = notes;
    store.queueForAfter();
    report("");
    thread.setDaemon(true);
    thread.start();
  }

  /** Tells the sender that the queue has grown. */
  synchronized void stored() {
    report(backlog.problem());
    work.release();
  }

  private void run() {
    long pause = FIRST_PAUSE_MILLIS;
    try {
      for (int lastTries = 0; lastTries < LAST_TRIES; ) {
        work.drainPermits();
        boolean ended = ending.getCount() == 0;
        Optional<ExternalCommand.Failure> failure;
        try {
          Optional<Attempt> next = store.nextForAfter();
          if (next.isEmpty()) {
            if (ended) {
              return;
            }
            work.acquire();
            continue;
          }
          failure = send(next.get());
        } catch (UserFacingException storage) {
          failure =
              Optional.of(new ExternalCommand.Failure(String.valueOf(storage.getMessage()), false));
        }
        noteChange(failure.map(ExternalCommand.Failure::message).orElse(""));
        if (failure.isEmpty()) {
          pause = FIRST_PAUSE_MILLIS;
          lastTries = 0;
        } else if (ending.await(pause, TimeUnit.MILLISECONDS)) {
          lastTries = failure.get().timedOut() ? LAST_TRIES : lastTries + 1;
          Thread.sleep(lastTries < LAST_TRIES ? FIRST_PAUSE_MILLIS : 0);
        } else {
          pause = Math.min(2 * pause, MAX_PAUSE_MILLIS);
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<ExternalCommand.Failure> send(Attempt attempt) throws InterruptedException {
    Optional<ExternalCommand.Failure> failure = command.run("--after", AttemptJson.of(attempt));
    if (failure.isEmpty()) {
      store.afterDone(attempt);
    }
    return failure;
  }

  private void noteChange(String problem) {
    if (report(problem).problem().isEmpty() != problem.isEmpty()) {
      notes.accept(
          problem.isEmpty()
              ? "The --after command works again."
              : "The --after command has failed, and will be tried again. Testing goes on. "
                  + problem);
    }
  }

  /** Returns the backlog that was reported before. */
  private synchronized Backlog report(String problem) {
    Backlog before = backlog;
    long waiting;
    try {
      waiting = store.waitingForAfter();
    } catch (UserFacingException storage) {
      // A verdict that is stored must be shown, even if the queue cannot be counted.
      waiting = before.waiting();
    }
    backlog = new Backlog(Backlog.Target.AFTER, waiting, problem);
    backlogs.accept(backlog);
    return before;
  }

  private synchronized long waiting() {
    return backlog.waiting();
  }

  private void end() {
    ending.countDown();
    work.release();
  }

  /** Waits until the queue is empty, or the command has stopped making progress. */
  void drain() throws InterruptedException {
    end();
    thread.join();
  }

  /** Gives a running command a moment to finish, and then stops it. */
  @Override
  public void close() {
    end();
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(CLOSING_MILLIS);
      thread.interrupt();
      thread.join(CLOSING_MILLIS);
    } catch (InterruptedException again) {
      thread.interrupt();
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (waiting() > 0) {
      notes.accept(
          "The --after command has not taken "
              + Names.count(waiting(), "record")
              + " yet. Nothing is lost: start `line` with --after again to send what is left.");
    }
  }
}
