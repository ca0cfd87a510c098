package dev.segbridge.station;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One scan, as the operator meant it.
 *
 * @param fixture the number of the fixture that the operator chose, if any
 */
record Scan(String text, OptionalInt fixture) {
  private static final Pattern WITH_FIXTURE = Pattern.compile("(?s)@(\\d{1,3})(?:\\s+(.*))?");

  /** {@code @2 SN20} chooses fixture 2. Otherwise {@code chosen} does, unless it is 0. */
  static Scan of(String line, int chosen) {
    Matcher directed = WITH_FIXTURE.matcher(line);
    if (directed.matches()) {
      return new Scan(
          Objects.toString(directed.group(2), ""),
          OptionalInt.of(Integer.parseInt(directed.group(1))));
    }
    return new Scan(line, chosen == 0 ? OptionalInt.empty() : OptionalInt.of(chosen));
  }

  static boolean namesFixture(String line) {
    return WITH_FIXTURE.matcher(line).matches();
  }
}
