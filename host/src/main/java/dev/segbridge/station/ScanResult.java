package dev.segbridge.station;

/**
 * What a station did with a scan.
 *
 * @param fixture the number of the fixture that the outcome is about, or 0
 * @param subject the serial number, sample or operator that the outcome is about
 * @param message why the scan was refused, and the remedy; empty if it was not
 */
public record ScanResult(Outcome outcome, int fixture, String subject, String message) {
  public enum Outcome {
    STARTED,
    /**
     * The scan is accepted, and its test begins when START closes. The fixture is 0 if any will do.
     */
    WAITING_FOR_START,
    /** The scan was a badge, and the subject is now the operator. */
    OPERATOR_CHANGED,
    /** This unit is under test. A scanner may read a label twice. */
    ALREADY_RUNNING,
    /** The fixture is testing another unit, which is the subject. */
    BUSY,
    /** The fixture has not been opened since its last test, so it holds the same unit. */
    NOT_OPENED,
    /** Several fixtures have been closed, and the scan does not say which holds its unit. */
    NEEDS_FIXTURE,
    NOT_A_LABEL,
    /** The text is an answer to a question that is not open. */
    STRAY_ANSWER,
    NO_SUCH_FIXTURE,
    NEEDS_BADGE,
    /** The fixture must first test the sample that is the subject. */
    NEEDS_SAMPLE,
    TOO_MANY_ATTEMPTS,
    STOPPED
  }

  public boolean isRefusal() {
    return !message.isEmpty();
  }

  /** Whether the same scan may start a test once the running tests have ended. */
  boolean mayStartLater() {
    return outcome == Outcome.ALREADY_RUNNING || outcome == Outcome.BUSY;
  }
}
