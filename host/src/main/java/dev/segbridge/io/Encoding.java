package dev.segbridge.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Detects a text file's encoding from its first bytes.
 *
 * @param doubt what was assumed, as a sentence; empty if the bytes make the encoding clear
 */
record Encoding(Charset charset, int markBytes, String doubt) {

  Encoding(Charset charset, int markBytes) {
    this(charset, markBytes, "");
  }

  /**
   * Detects the encoding. A byte-order mark decides, if there is one. Otherwise zero bytes indicate
   * UTF-16, and valid UTF-8 is read as UTF-8. Other text is in the encoding that the user named, or
   * else in the most likely code page.
   *
   * @param whole whether {@code head} is the whole file, so that no character is cut at its end
   */
  static Optional<Encoding> detect(byte[] head, boolean whole) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(new Encoding(UTF_8, 3));
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(new Encoding(Charset.forName("UTF-32LE"), 4));
    }
    if (startsWith(head, 0xFF, 0xFE)) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16LE, 2));
    }
    if (startsWith(head, 0xFE, 0xFF)) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16BE, 2));
    }
    Optional<Charset> named = EncodingChoice.named();
    if (named.isPresent() && named.get().name().matches("UTF-(16|32).*")) {
      return ifValid(named.get(), head, whole);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] > 0) {
      Charset wide = zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
      boolean zerosOnOneSide = Math.abs(zeros[0] - zeros[1]) > head.length / 8;
      return zerosOnOneSide ? ifValid(wide, head, whole) : Optional.empty();
    }
    Optional<Encoding> utf8 = ifValid(UTF_8, head, whole);
    if (named.isEmpty()) {
      return utf8.isPresent() ? utf8 : CodePageDetector.detect(head, whole);
    }
    return utf8.isPresent() && isClearlyUtf8(head)
        ? utf8
        : ifValid(named.get(), head, whole).or(() -> utf8);
  }

  /**
   * One command may read files in UTF-8 beside the one whose encoding is named. But some pairs of
   * bytes are valid in both: C4 A3 is 模 in GBK, and ģ in UTF-8.
   */
  private static boolean isClearlyUtf8(byte[] valid) {
    String text = new String(valid, UTF_8);
    return text.chars().anyMatch(c -> c >= 0x800)
        || text.chars().allMatch(c -> c <= 'ÿ' || c == 'Ω' || c == 'μ');
  }

  private static Optional<Encoding> ifValid(Charset charset, byte[] head, boolean whole) {
    return isValid(charset, head, whole) ? Optional.of(new Encoding(charset, 0)) : Optional.empty();
  }

  static boolean isValid(Charset charset, byte[] head, boolean whole) {
    return decode(charset, head, whole).isPresent();
  }

  /** The text, if the bytes are valid in this encoding. */
  static Optional<CharBuffer> decode(Charset charset, byte[] head, boolean whole) {
    CharBuffer text = CharBuffer.allocate(head.length);
    return charset.newDecoder().decode(ByteBuffer.wrap(head), text, whole).isError()
        ? Optional.empty()
        : Optional.of(text.flip());
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
