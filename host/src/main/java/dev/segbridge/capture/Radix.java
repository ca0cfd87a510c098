package dev.segbridge.capture;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an analyser's table writes a value that has no prefix. Saleae calls it the display radix. */
enum Radix {
  DECIMAL,
  HEX,
  ASCII;

  /** Also the end of "ASCII and hex", as in {@code @ (0x40)}. */
  private static final Pattern PREFIXED_HEX =
      Pattern.compile("(?:.*\\()?(?:0[xX]|\\\\x)(\\p{XDigit}{1,8})\\)?");

  private static final Pattern BINARY = Pattern.compile("0[bB]((?: *[01]){1,32})");
  private static final Pattern NUMBER = Pattern.compile("'?(\\d{1,9})(?:'|[.,]0+)?");
  private static final Map<String, Integer> NAMED =
      Map.of("", 32, "' '", 32, "COMMA", 44, "\\0", 0, "\\t", 9, "\\n", 10, "\\r", 13, "\\\\", 92);

  static Radix of(List<String> cells) {
    if (cells.stream().allMatch(cell -> cell.matches("\\p{XDigit}+"))
        && cells.stream().anyMatch(cell -> cell.length() > 1 && !cell.matches("\\d+"))) {
      return HEX;
    }
    return cells.stream().anyMatch(cell -> cell.matches("'.+'|\\\\.+|\\D|COMMA")) ? ASCII : DECIMAL;
  }

  /** The number of digits, if the cell is in binary. */
  static OptionalInt binaryDigits(String cell) {
    Matcher binary = BINARY.matcher(cell);
    return binary.matches()
        ? OptionalInt.of(binary.group(1).replace(" ", "").length())
        : OptionalInt.empty();
  }

  OptionalLong parse(String cell) {
    Matcher match = PREFIXED_HEX.matcher(cell);
    if (match.matches()) {
      return OptionalLong.of(Long.parseLong(match.group(1), 16));
    }
    if (match.usePattern(BINARY).matches()) {
      return OptionalLong.of(Long.parseLong(match.group(1).replace(" ", ""), 2));
    }
    if (this == HEX && cell.matches("\\p{XDigit}{1,8}")) {
      return OptionalLong.of(Long.parseLong(cell, 16));
    }
    Integer named = NAMED.get(cell);
    if (this == ASCII && (named != null || cell.length() == 1)) {
      return OptionalLong.of(named != null ? named : cell.charAt(0));
    }
    return match.usePattern(NUMBER).matches()
        ? OptionalLong.of(Long.parseLong(match.group(1)))
        : OptionalLong.empty();
  }
}
