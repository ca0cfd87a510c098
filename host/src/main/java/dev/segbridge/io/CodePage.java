package dev.segbridge.io;

import java.nio.charset.Charset;

/**
 * The encodings that Windows calls "ANSI", and how unusual a text is in each.
 *
 * <p>A cost is a rough number of bits: a text that costs one more is half as likely. The national
 * standards put their everyday characters in a first level, so most costs follow from the bytes.
 */
enum CodePage {
  GBK("GBK", "GB18030"),
  WESTERN("Windows-1252", "windows-1252"),
  BIG5("Big5", "x-windows-950"),
  SHIFT_JIS("Shift-JIS", "windows-31j"),
  KOREAN("cp949", "x-windows-949");

  private static final int KANA = 6;
  private static final int FREQUENT = 8;
  private static final int FIRST_LEVEL = 13;
  private static final int SECOND_LEVEL = 17;
  private static final int RARE = 21;
  private static final int UNASSIGNED = 40;

  /** The cost of an ASCII letter, which a double-byte code page takes as half of a character. */
  private static final int LETTER = 4;

  private final String title;
  private final String javaName;

  CodePage(String title, String javaName) {
    this.title = title;
    this.javaName = javaName;
  }

  String title() {
    return title;
  }

  /** A Java runtime that was cut down may lack some code pages. */
  boolean isAvailable() {
    return Charset.isSupported(javaName);
  }

  Charset charset() {
    return Charset.forName(javaName);
  }

  long cost(String text) {
    Charset charset = charset();
    long cost = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        char before = i > 0 ? text.charAt(i - 1) : ' ';
        char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
        cost +=
            this == WESTERN
                ? westernCost(before, c, after)
                : eastAsianCost(before, c, after, code(c, charset));
      }
    }
    return cost;
  }

  /** Whether a text has only the ideographs and the usual signs of GB 2312. */
  static boolean isPlainChinese(String text) {
    Charset charset = GBK.charset();
    return text.chars()
        .filter(c -> c >= 0x80 && !FrequentCharacters.isSign((char) c))
        .map(c -> code((char) c, charset))
        .allMatch(
            code ->
                isIn(code, 0xA1A1, 0xA3FE) || (isIn(code, 0xB0A1, 0xF7FE) && !isLatinPair(code)));
  }

  /** The usual pairs of accented letters, as in Größe, ação and ações. In GBK they are rare. */
  private static boolean isLatinPair(int code) {
    return code == ('ö' << 8 | 'ß') || code == ('ç' << 8 | 'ã') || code == ('ç' << 8 | 'õ');
  }

  private static int westernCost(char before, char c, char after) {
    if (isLatinPair(before << 8 | c) && (after == 'e' || after == 'o')) {
      return 0;
    }
    int cost = (before >= 0x80 ? 5 : 0) + (after >= '@' && after < 0x80 ? LETTER : 0);
    if ((c == '°' || c == 'º') && "CFK".indexOf(after) >= 0) {
      return cost;
    }
    if (c == 'µ' && "AVFHWSsmgl".indexOf(after) >= 0) {
      return cost;
    }
    if ("°±²³€×–—…·®©™§½¼¾£•µ\u00A0".indexOf(c) >= 0) {
      return cost + (isLetter(after) && c != '\u00A0' ? 11 : 6);
    }
    if ("‘’“”„«»¿¡".indexOf(c) >= 0) {
      return cost + (isLetter(before) || isLetter(after) ? 10 : 13);
    }
    if (c < 'À' || c > 'ÿ') {
      return cost + 16;
    }
    boolean oddCase =
        (Character.isLowerCase(before) && Character.isUpperCase(c))
            || (Character.isLowerCase(c) && Character.isUpperCase(after));
    return cost
        + ("äöüßéèêàáâãçíñóôõúåøæÄÖÜÉ".indexOf(c) >= 0 ? 6 : 9)
        + (isLetter(before) || isLetter(after) ? 0 : 5)
        + (oddCase ? 8 : 0);
  }

  private int eastAsianCost(char before, char c, char after, int code) {
    if (Character.getType(c) == Character.PRIVATE_USE || Character.isISOControl(c)) {
      return UNASSIGNED;
    }
    if (FrequentCharacters.isSign(c)) {
      return FREQUENT;
    }
    if (c >= 'ぁ' && c <= 'ヺ') {
      return this == SHIFT_JIS ? KANA : FIRST_LEVEL;
    }
    if (c >= '｡' && c <= 'ﾟ') {
      // A half-width kana is one byte, and seldom stands alone or inside a word of another script.
      return before >= '｡' && before <= 'ﾟ' ? 8 : FIRST_LEVEL;
    }
    if (c >= '가' && c <= '힣' && this == KOREAN) {
      return FrequentCharacters.isKorean(c) ? 7 : isIn(code, 0xB0A1, 0xC8FE) ? 12 : RARE + 3;
    }
    if (!Character.isIdeographic(c)) {
      return SECOND_LEVEL;
    }
    // An accented letter and the letter after it look like an ideograph inside a Latin word.
    boolean inWord = isLetter((char) (code & 0xFF)) && (isLetter(before) || isLetter(after));
    return ideographCost(c, code) + (inWord ? 3 : 0);
  }

  private int ideographCost(char c, int code) {
    boolean frequent = FrequentCharacters.isIdeograph(c);
    return switch (this) {
      case GBK -> {
        if (isIn(code, 0xB0A1, 0xF7FE)) {
          yield frequent ? FREQUENT : code <= 0xD7F9 ? FIRST_LEVEL : SECOND_LEVEL;
        }
        // People also write traditional characters in GBK.
        boolean traditional = BIG5.isAvailable() && isBig5FirstLevel(code(c, BIG5.charset()));
        yield frequent ? FREQUENT + 3 : traditional ? SECOND_LEVEL : RARE - 2;
      }
      case BIG5 -> !isBig5FirstLevel(code) ? RARE : frequent ? FREQUENT : FIRST_LEVEL + 1;
      case SHIFT_JIS -> code < 0x889F || code > 0x9872 ? RARE : frequent ? FREQUENT : FIRST_LEVEL;
      case KOREAN, WESTERN -> RARE;
    };
  }

  private static boolean isBig5FirstLevel(int code) {
    return code >= 0xA440 && code <= 0xC67E;
  }

  /** Whether a code is in a range of the rows of 94 characters, where both bytes are high. */
  private static boolean isIn(int code, int first, int last) {
    return code >= first && code <= last && (code & 0xFF) >= 0xA1;
  }

  /** A character's two bytes as one number, or 0 if it has another length. */
  private static int code(char c, Charset charset) {
    byte[] bytes = String.valueOf(c).getBytes(charset);
    return bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
  }

  private static boolean isLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
