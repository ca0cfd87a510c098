package dev.segbridge.station.shift;

/** A physical unit, with the serial number that its label carries. */
record Unit(String serial, Condition condition) {
  enum Condition {
    GOOD(""),
    /** The glass does not use this RAM bit, so only {@code expect ram} finds the fault. */
    BAD_CHIP("stuck=SEG20/COM0"),
    /** The code of {@code ask code} is on digits 1 to 4, so only {@code ask look} finds it. */
    BAD_GLASS("dead=6a"),
    /** Stands for an empty fixture. */
    ABSENT("absent");

    final String faults;

    Condition(String faults) {
      this.faults = faults;
    }
  }

  static final Unit NONE = new Unit("nothing", Condition.ABSENT);
}
