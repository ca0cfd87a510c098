package dev.segbridge.station;

import dev.segbridge.session.Session;
import dev.segbridge.session.StartLevel;

/**
 * Reads one fixture's START, and tells the station each debounced change. It has its own thread, so
 * it also reads while a test waits for a person, a camera or a hook.
 */
final class StartPoller implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  /** A contact bounces, so a level counts only after this many equal readings. */
  private static final int STEADY_READINGS = 3;

  private final Station station;
  private final int number;
  private final Session session;
  private final boolean wired;
  private volatile boolean closed;
  private StartLevel reported = StartLevel.UNKNOWN;
  private StartLevel last = StartLevel.UNKNOWN;
  private int equalReadings;

  StartPoller(Station station, int number, Session session) {
    this.station = station;
    this.number = number;
    this.session = session;
    wired = session.setup().wiring().start().isPresent();
  }

  /** It does nothing on a fixture without START. */
  void start() {
    if (wired) {
      Thread thread = new Thread(this::run, "START of fixture " + number);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void run() {
    try {
      while (!closed) {
        poll();
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      station.halt(failure);
    }
  }

  private synchronized void poll() {
    if (session.setup().bridge().simulated()) {
      session.simulateStart(station.closesSimulatedLid(number));
    }
    StartLevel level = session.readStart();
    equalReadings = level == last ? Math.min(equalReadings + 1, STEADY_READINGS) : 1;
    last = level;
    if (level == StartLevel.UNKNOWN || equalReadings == STEADY_READINGS) {
      report(level);
    }
  }

  /** Reads once with no debouncing, so that a closure in the last moment of a test counts. */
  synchronized void pollBeforeVerdict() {
    if (wired) {
      last = session.readStart();
      equalReadings = 1;
      if (last != StartLevel.OPEN) {
        report(last);
      }
    }
  }

  private void report(StartLevel level) {
    if (level != reported) {
      reported = level;
      station.startChanged(number, level);
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
