package dev.segbridge.io;

import dev.segbridge.text.Names;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses the code page of a text that is not Unicode. Costs are those of {@link CodePage}. */
final class CodePageDetector {
  /** A reading that costs this much less than every other is taken without a note. */
  private static final int CLEAR = 6;

  /** GBK is the usual case, so another reading must cost this much less to be chosen. */
  private static final int GBK_LEAD = 7;

  /** The same, where the GBK reading has only everyday characters. */
  private static final int PLAIN_CHINESE_LEAD = 40;

  /** The mean cost of a non-ASCII byte in a text that is odd, and in one that is nonsense. */
  private static final int ODD = 11;

  private static final int NONSENSE = 13;
  private static final int FEW_BYTES = 6;
  private static final Pattern NON_ASCII = Pattern.compile("[^\\x00-\\x7F]{1,8}");

  /** Chinese of frequent characters costs less than this for each byte. */
  private static final int UNCOMMON = 6;

  private static final String CYRILLIC = "Windows-1251";
  private static final Pattern HIGH_RUN = Pattern.compile("[^\\x00-\\x7F]++");
  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("[А-ЯЁЄІЇ]++|[А-ЯЁЄІЇ]?[а-яёєії]++|[°№«»–—]");

  private record Reading(CodePage page, String text, long cost) {}

  private CodePageDetector() {}

  /** The result is empty if no code page gives a sensible text. */
  static Optional<Encoding> detect(byte[] head, boolean whole) {
    List<Reading> readings = new ArrayList<>();
    for (CodePage page : CodePage.values()) {
      if (page.isAvailable()) {
        Encoding.decode(page.charset(), head, whole)
            .map(Object::toString)
            .ifPresent(text -> readings.add(new Reading(page, text, page.cost(text))));
      }
    }
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Reading best = Collections.min(readings, Comparator.comparingLong(CodePageDetector::afterLead));
    long high = IntStream.range(0, head.length).filter(i -> head[i] < 0).count();
    boolean nonsense = high >= FEW_BYTES && best.cost() > NONSENSE * high;
    if (best.page() != CodePage.GBK && (nonsense || isDamagedUtf8(head))) {
      return Optional.empty();
    }
    Optional<Reading> rival =
        readings.stream()
            .filter(other -> !other.text().equals(best.text()))
            .min(Comparator.comparingLong(Reading::cost))
            .filter(other -> other.cost() < best.cost() + CLEAR);
    boolean clear = rival.isEmpty() && best.cost() <= ODD * high && best.page() != CodePage.KOREAN;
    boolean mayBeKorean = rival.filter(other -> other.page() == CodePage.KOREAN).isPresent();
    String doubt =
        asCyrillic(head)
            .filter(text -> best.cost() > UNCOMMON * high && !mayBeKorean)
            .map(text -> doubt(best, CYRILLIC, text))
            .or(() -> rival.map(other -> doubt(best, other.page().title(), other.text())))
            .orElseGet(() -> clear ? "" : doubt(best, "NAME", ""));
    return Optional.of(new Encoding(best.page().charset(), 0, doubt));
  }

  /**
   * The text in Windows-1251, if that gives only Cyrillic words. Any two such letters are also a
   * character of GBK, so this reading is offered in a note, and is never chosen.
   */
  private static Optional<String> asCyrillic(byte[] head) {
    if (!Charset.isSupported(CYRILLIC)) {
      return Optional.empty();
    }
    String text = new String(head, Charset.forName(CYRILLIC));
    List<String> words = HIGH_RUN.matcher(text).results().map(MatchResult::group).toList();
    return words.stream().anyMatch(word -> word.length() > 2)
            && words.stream().allMatch(word -> CYRILLIC_WORD.matcher(word).matches())
        ? Optional.of(text)
        : Optional.empty();
  }

  private static long afterLead(Reading reading) {
    if (reading.page() != CodePage.GBK) {
      return reading.cost();
    }
    return reading.cost()
        - (CodePage.isPlainChinese(reading.text()) ? PLAIN_CHINESE_LEAD : GBK_LEAD);
  }

  /** Whether most of the text is valid UTF-8, which a code page gives only by a rare accident. */
  private static boolean isDamagedUtf8(byte[] head) {
    String text = new String(head, StandardCharsets.UTF_8);
    long damaged = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c >= 0x80).count() - damaged > 2 * damaged;
  }

  /** The rival's text is empty if there is no rival. */
  private static String doubt(Reading best, String rival, String rivalText) {
    return "the encoding is not certain. "
        + best.page().title()
        + " was assumed, which gives "
        + sample(best.text())
        + (rivalText.isEmpty() ? "" : "; " + rival + " would give " + sample(rivalText))
        + ". If that is wrong, add --encoding "
        + rival
        + ", or save the text as UTF-8.";
  }

  private static String sample(String text) {
    Matcher first = NON_ASCII.matcher(text);
    return Names.quote(first.find() ? first.group() : "");
  }
}
