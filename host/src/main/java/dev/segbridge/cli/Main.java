package dev.segbridge.cli;

import dev.segbridge.bridge.serial.SerialShutdown;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process's entry point. */
public final class Main {
  /** How long a command may take to finish its records and files after Ctrl-C. */
  private static final long GRACE_SECONDS = 5;

  /** segbridge.cmd turns this into 1. It takes a 1 from Java to mean that Java did not start. */
  private static final int FAILED_FOR_CMD_LAUNCHER = 101;

  private Main() {}

  public static void main(String[] args) {
    // Every option is parsed as text, so Picocli need not load its converters for dates and SQL.
    System.setProperty("picocli.converters.excludes", "java.*");
    Thread command = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(command, finished)));
    SerialShutdown.delayWith(() -> awaitEnd(finished));
    Console console = Console.system();
    Cli cli = new Cli(console);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          // jSerialComm's shutdown hook calls its native library even if that did not load.
          if (!(fault instanceof UnsatisfiedLinkError)) {
            console.err().println(cli.internalError(fault));
          }
        });
    int exit = cli.run(ProcessArguments.restore(args));
    if (console.out().checkError() && Console.outputIsAFile()) {
      console.err().println("Standard output could not be written. Is the disk full?");
      exit = exit == Exit.PASSED ? Exit.FIXTURE_ERROR : exit;
    }
    finished.countDown();
    System.exit(
        exit == Exit.FAILED && ProcessArguments.areFromCmdLauncher()
            ? FAILED_FOR_CMD_LAUNCHER
            : exit);
  }

  private static void interrupt(Thread command, CountDownLatch finished) {
    if (finished.getCount() > 0) {
      command.interrupt();
      awaitEnd(finished);
    }
  }

  private static void awaitEnd(CountDownLatch finished) {
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }
}
