package dev.segbridge.station;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Counts changes, so that threads can wait for the next one without sharing the lock of whatever
 * changed.
 */
public final class ChangeSignal {
  private long version;

  /** Call it after the change. */
  public synchronized void signal() {
    version++;
    notifyAll();
  }

  /** Rises with every change. Read it before the state that it belongs to. */
  public synchronized long version() {
    return version;
  }

  /** Waits until the version is no longer {@code seen}, or until the time is up. */
  public synchronized void awaitChange(long seen, long millis) throws InterruptedException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (version == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  /**
   * Tests the condition now and after each change, until it holds. No lock is held during the test.
   */
  public void await(BooleanSupplier condition) throws InterruptedException {
    for (long seen = version(); !condition.getAsBoolean(); seen = version()) {
      awaitChange(seen, Integer.MAX_VALUE);
    }
  }
}
