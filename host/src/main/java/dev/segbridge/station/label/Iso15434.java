package dev.segbridge.station.label;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an ISO/IEC 15434 message. Format 05 holds GS1 fields, and 06 data identifiers. */
final class Iso15434 {
  static final String HEADER = "[)>";

  /** A data identifier is up to three digits and a letter. */
  private static final Pattern FIELD = Pattern.compile("(\\d{0,3}[A-Z])(.*)");

  private static final Set<String> USED = Set.of("S", "25S", "1P", "P", "25P", "1T", "25T");

  private Iso15434() {}

  /** The trailer may be missing, because terminals take EOT, and RS counts as white space. */
  static void read(String text, LabelFields fields) {
    if (!text.startsWith(HEADER + LabelFields.RS) || !text.contains(LabelFields.GS)) {
      throw LabelFields.lostSeparators();
    }
    String body = text.substring(HEADER.length());
    for (String envelope : Names.split(body, LabelFields.RS + LabelFields.EOT)) {
      if (envelope.startsWith("05" + LabelFields.GS)) {
        Gs1.read(envelope.substring(2), fields, true);
      } else if (envelope.startsWith("06" + LabelFields.GS)) {
        for (String field : Names.split(envelope.substring(2), LabelFields.GS)) {
          Matcher parts = FIELD.matcher(field);
          if (parts.matches() && USED.contains(parts.group(1))) {
            fields.add(parts.group(1), parts.group(2).strip());
          }
        }
      } else if (!envelope.matches("(?s)\\d\\d.*")) {
        throw new InputException("it goes on after its end. Scan one label at a time.");
      }
    }
  }
}
