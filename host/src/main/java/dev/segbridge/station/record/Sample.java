package dev.segbridge.station.record;

import dev.segbridge.script.Verdict;
import java.util.Arrays;

/**
 * Whether a unit is a known sample that checks the fixture. Samples do not count towards the yield.
 */
public enum Sample {
  /** An ordinary unit. */
  NONE(""),
  GOOD("good"),
  BAD("bad");

  private final String text;

  Sample(String text) {
    this.text = text;
  }

  /** As it is stored and reported. */
  public String text() {
    return text;
  }

  static Sample of(String text) {
    return Arrays.stream(values())
        .filter(sample -> sample.text.equals(text))
        .findFirst()
        .orElse(NONE);
  }

  /** The verdict that a working fixture gives this sample. */
  public Verdict expected() {
    return this == BAD ? Verdict.FAIL : Verdict.PASS;
  }
}
