package dev.segbridge.chip.model;

/** Checks a clock's widths and period, and the set-up and hold of the data on its rising edge. */
public final class ClockChecker {
  private final ModelLog log;
  private final Limit low;
  private final Limit high;
  private final Limit period;
  private final Limit setup;
  private final Limit hold;
  private long lastRise = ModelLog.LONG_AGO;
  private long lastFall = ModelLog.LONG_AGO;
  private long sampled = ModelLog.LONG_AGO;
  private long dataChanged = ModelLog.LONG_AGO;

  /** The minimum times, in nanoseconds. */
  public record Limits(long low, long high, long period, long setup, long hold) {}

  public ClockChecker(ModelLog log, String clock, String data, Limits limits) {
    this.log = log;
    low = new Limit(clock + " low time", limits.low());
    high = new Limit(clock + " high time", limits.high());
    period = new Limit(clock + " period", limits.period());
    setup = new Limit(data + " set-up time", limits.setup());
    hold = new Limit(data + " hold time", limits.hold());
  }

  /** Starts a new transfer. No time is measured across the gap before it. */
  public void restart() {
    lastRise = ModelLog.LONG_AGO;
    lastFall = ModelLog.LONG_AGO;
  }

  public void fall(long time) {
    log.check(high, time, time - lastRise);
    lastFall = time;
  }

  /** {@code takesData} is false for a clock on which the chip itself drives the data. */
  public void rise(long time, boolean takesData) {
    log.check(low, time, time - lastFall);
    log.check(period, time, time - lastRise);
    lastRise = time;
    if (takesData) {
      log.check(setup, time, time - dataChanged);
      sampled = time;
    }
  }

  public void dataChange(long time) {
    log.check(hold, time, time - sampled);
    dataChanged = time;
  }

  public long lastRise() {
    return lastRise;
  }

  public long lastFall() {
    return lastFall;
  }

  public long lastDataChange() {
    return dataChanged;
  }
}
