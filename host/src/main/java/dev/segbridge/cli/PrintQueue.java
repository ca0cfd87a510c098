package dev.segbridge.cli;

import dev.segbridge.text.Names;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Prints on a thread of its own. A console blocks its writer after Ctrl-S, and on Windows after a
 * click in its window. Lines that no longer fit in the queue are dropped and counted.
 */
final class PrintQueue implements AutoCloseable {
  private static final int MAX_WAITING = 20_000;
  private static final long CLOSING_MILLIS = 1_000;

  private final Console console;
  private final AtomicLong dropped = new AtomicLong();
  private final ExecutorService printer;

  PrintQueue(Console console) {
    this.console = console;
    printer =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(MAX_WAITING),
            task -> {
              Thread thread = new Thread(task, "printer");
              thread.setDaemon(true);
              return thread;
            },
            (task, executor) -> dropped.incrementAndGet());
  }

  void add(Runnable printing) {
    printer.execute(
        () -> {
          printing.run();
          long lost = dropped.getAndSet(0);
          if (lost > 0) {
            console
                .err()
                .println(
                    Names.count(lost, "line")
                        + " could not be printed, because the console was held. `segbridge report` has every verdict.");
          }
        });
  }

  @Override
  public void close() {
    printer.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      printer.awaitTermination(CLOSING_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException ending) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
