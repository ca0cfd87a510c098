package dev.segbridge.station.label;

import dev.segbridge.error.InputException;
import dev.segbridge.station.record.UnitLabel;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Turns the text of a scan into a unit's label.
 *
 * @param product for a label that names none; it may be empty
 * @param lot for a label that names none; it may be empty
 */
public record LabelReader(String product, String lot, Optional<Pattern> serialPattern) {
  public static final LabelReader PLAIN = new LabelReader("", "", Optional.empty());

  private static final int MAX_SERIAL_LENGTH = 128;

  /** Throws an {@code InputException} that says why, if the text is not a unit's label. */
  public UnitLabel read(String scan) {
    if (scan.isEmpty()
        || scan.length() > MAX_SERIAL_LENGTH
        || !Names.printable(scan).equals(scan)
        || scan.indexOf('\uFFFD') >= 0) {
      throw new InputException(
          Names.quote(scan)
              + " is not a serial number: it needs 1 to "
              + MAX_SERIAL_LENGTH
              + " printable characters. Scan again.");
    }
    if (serialPattern.filter(pattern -> !pattern.matcher(scan).matches()).isPresent()) {
      throw new InputException(
          Names.quote(scan)
              + " does not match the pattern "
              + serialPattern.get()
              + ". Scan again.");
    }
    return new UnitLabel(product, lot, scan);
  }

  /** Whether the text is certainly a label, because it fits a pattern or a standard. */
  public boolean recognises(String scan) {
    return serialPattern.filter(pattern -> pattern.matcher(scan).matches()).isPresent();
  }
}
