package dev.segbridge.chip.model;

/** Checks a clock's widths and period, and the set-up and hold of the data on its rising edge. */
public final class ClockWatch {
  private final Observer observer;
  private final Limit low;
  private final Limit high;
  private final Limit period;
  private final Limit setup;
  private final Limit hold;
  private long rose = Observer.LONG_AGO;
  private long fell = Observer.LONG_AGO;
  private long sampled = Observer.LONG_AGO;
  private long dataChanged = Observer.LONG_AGO;

  /** The least times, in nanoseconds. */
  public record Limits(long low, long high, long period, long setup, long hold) {}

  public ClockWatch(Observer observer, String clock, String data, Limits limits) {
    this.observer = observer;
    low = new Limit(clock + " low time", limits.low());
    high = new Limit(clock + " high time", limits.high());
    period = new Limit(clock + " period", limits.period());
    setup = new Limit(data + " set-up time", limits.setup());
    hold = new Limit(data + " hold time", limits.hold());
  }

  /** A transfer begins; nothing is measured across the gap before it. */
  public void restart() {
    rose = Observer.LONG_AGO;
    fell = Observer.LONG_AGO;
  }

  public void fall(long time) {
    observer.check(high, time, time - rose);
    fell = time;
  }

  /** {@code takesData} is false for a clock on which the chip itself drives the data. */
  public void rise(long time, boolean takesData) {
    observer.check(low, time, time - fell);
    observer.check(period, time, time - rose);
    rose = time;
    if (takesData) {
      observer.check(setup, time, time - dataChanged);
      sampled = time;
    }
  }

  public void dataChange(long time) {
    observer.check(hold, time, time - sampled);
    dataChanged = time;
  }

  public long lastRise() {
    return rose;
  }

  public long lastFall() {
    return fell;
  }

  public long lastDataChange() {
    return dataChanged;
  }
}
