package dev.segbridge.station.label;

import dev.segbridge.error.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of a structured label, by their identifiers. */
final class LabelFields {
  static final String GS = "\u001D";
  static final String RS = "\u001E";
  static final String EOT = "\u0004";

  private final Map<String, String> values = new HashMap<>();

  static InputException lostSeparators() {
    return new InputException(
        "the separators between its fields are missing. Set the scanner to send GS and RS as control characters, or as the text <GS> and <RS>.");
  }

  /** A field may be repeated only with the same value. */
  void add(String identifier, String value) {
    String earlier = values.put(identifier, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new InputException(
          "it has two values for the field " + identifier + ". Scan the label of one unit.");
    }
  }

  /** The values of those fields that the label has, in the order of the arguments. */
  List<String> all(String... identifiers) {
    return Stream.of(identifiers)
        .map(identifier -> values.getOrDefault(identifier, ""))
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** The value of the first of these fields that the label has, or an empty text. */
  String first(String... identifiers) {
    return all(identifiers).stream().findFirst().orElse("");
  }
}
