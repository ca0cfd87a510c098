package dev.segbridge.chip.spec;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The chip's supply voltage, on which timing limits and input thresholds depend.
 *
 * @param millivolts zero if the supply was not given
 */
public record Supply(int millivolts) {
  /** The supply was not given, so the slower timing limits apply. */
  public static final Supply UNKNOWN = new Supply(0);

  public static final Supply LOW_3V3 = new Supply(3_300);
  public static final Supply HIGH_5V = new Supply(5_000);

  private static final Pattern VOLTS = Pattern.compile("([1-9])(?:[.,v](\\d{1,20}))?v?");

  /** An input's protection diode conducts from this far above the supply. */
  private static final int DIODE_MILLIVOLTS = 300;

  /** Reads volts as people write them: 5, 4.5, 2.5V or 3v3. */
  public static Supply parse(String text) {
    Matcher volts = VOLTS.matcher(Names.key(text));
    // Names.key drops a minus sign. That has always been accepted before 3, 3.3 and 5.
    boolean negative = text.strip().matches("-(?!(3|3\\.[03]|5|5\\.0)[vV]?$|3[vV]3$).*");
    if (!volts.matches() || negative) {
      throw new InputException(
          "Give the supply in volts, below 10, such as 3.3 or 5, not " + Names.quote(text) + ".");
    }
    String decimals = Objects.requireNonNullElse(volts.group(2), "0");
    Supply supply =
        new Supply((int) Math.round(1000 * Double.parseDouble(volts.group(1) + "." + decimals)));
    return Stream.of(LOW_3V3, HIGH_5V).filter(supply::equals).findFirst().orElse(supply);
  }

  public boolean isKnown() {
    return millivolts > 0;
  }

  /** Whether a datasheet's figures for 5 V apply. They do from 5 % below it, which USB may give. */
  public boolean hasFiveVoltTiming() {
    return millivolts >= 4_750;
  }

  /** Whether signals of this voltage would drive current into the chip's inputs. */
  public boolean isTooLowFor(Supply signals) {
    return isKnown() && signals.millivolts > millivolts + DIODE_MILLIVOLTS;
  }

  /** Whether the supply is known to be too far above or below signals of this voltage. */
  public boolean differsFrom(Supply signals) {
    return isKnown() && Math.abs(millivolts - signals.millivolts) > DIODE_MILLIVOLTS;
  }

  /** Such as "4.5 V". */
  @Override
  public String toString() {
    return BigDecimal.valueOf(millivolts, 3).stripTrailingZeros().toPlainString() + " V";
  }
}
