package dev.segbridge.io;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Formats CSV so that Excel shows each text as it is. */
public final class ExcelCsv {
  /**
   * Matches text that Excel would run as a formula, or would change by reading it as a number, a
   * date or a truth value.
   */
  private static final Pattern CHANGED_BY_EXCEL =
      Pattern.compile(
          "(?is)\\s*[=+\\-@'].*|0\\d+|\\d{12,}|[\\d.]+e[-+]?\\d+|\\(?[\\d ]*[-/:.,%$][-/:.,%$\\d ]*\\)?|\\(\\d+\\)|true|false"
              + "|(\\d+[-/ ]?)?(jan|feb|march|mar|april|apr|may|june?|july?|aug|sept?|oct|nov|dec)[-/ ]?\\d*(?<=\\d.{0,12})");

  private ExcelCsv() {}

  /** One row with its line end. */
  public static String row(Object... values) {
    return CSVFormat.EXCEL.format(Arrays.stream(values).map(ExcelCsv::escaped).toArray()) + "\r\n";
  }

  /**
   * Protects text with an apostrophe. The first apostrophe of a value is always one that we added,
   * so a program can safely remove it.
   */
  public static Object escaped(Object value) {
    return value instanceof String text && CHANGED_BY_EXCEL.matcher(text).matches()
        ? "'" + text
        : value;
  }
}
