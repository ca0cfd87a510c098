package dev.segbridge.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/**
 * The word size and bit order with which an SPI analyser made its table. The table states neither,
 * so they are the ones that turn most frames into commands of a display chip.
 *
 * @param notes what looks wrong in the analyser's settings
 */
record SpiSettings(int wordBits, boolean lsbFirst, List<String> notes) {

  private record Frame(List<Long> words) {
    /** The first eight bits on the wire. The earliest is the lowest. */
    int firstByte(int wordBits, boolean lsbFirst) {
      int first = 0;
      for (int bit = 0; bit < Math.min(8, words.size() * wordBits); bit++) {
        first |=
            SpiSettings.bitOnWire(words.get(bit / wordBits), bit % wordBits, wordBits, lsbFirst)
                << bit;
      }
      return first;
    }
  }

  static SpiSettings of(List<AnalyserRows.Word> words, OptionalInt statedBits) {
    List<Frame> frames = new ArrayList<>();
    for (AnalyserRows.Word word : words) {
      if (word.startsFrame()) {
        frames.add(new Frame(new ArrayList<>()));
      }
      frames.get(frames.size() - 1).words().add(word.value());
    }
    long highest = words.stream().mapToLong(AnalyserRows.Word::value).max().orElse(0);
    int needed = Long.SIZE - Long.numberOfLeadingZeros(highest);
    boolean singleBits = needed <= 1 && words.size() >= 8 * frames.size();
    int bits =
        statedBits.orElse(
            singleBits ? 1 : Math.max(8, needed > 12 ? (needed + 7) / 8 * 8 : needed));

    // In order of preference: each family in its own bit order, and then in the other.
    long[] fits = {
      count(frames, bits, true, SpiSettings::isLedCommand),
      count(frames, bits, false, SpiSettings::isLcdCommand),
      count(frames, bits, false, SpiSettings::isLedCommand),
      count(frames, bits, true, SpiSettings::isLcdCommand)
    };
    int best = 0;
    for (int i = 1; i < fits.length; i++) {
      best = fits[i] > fits[best] ? i : best;
    }
    if (2 * fits[best] <= frames.size()) {
      return new SpiSettings(
          bits,
          true,
          List.of(
              "most frames are not commands of a display chip, so the analyser's word size, bit order or clock edge looks wrong; use 8 bits and LSB first for the FZH181 family, or 1 bit for the FM1906 family, and the rising edge"));
    }
    boolean led = best % 2 == 0;
    List<String> notes = new ArrayList<>();
    if (best >= 2) {
      notes.add(
          "the analyser's bit order looks wrong, so each word was reversed; set it to "
              + (led ? "LSB" : "MSB")
              + " first");
    }
    if (led ? 8 % bits != 0 : bits > 1) {
      notes.add(
          "the analyser's word size looks wrong: with "
              + bits
              + " bits, it drops the end of a frame that is not a whole word; set it to "
              + (led ? "8 bits" : "1 bit"));
    }
    return new SpiSettings(bits, best == 0 || best == 3, notes);
  }

  private static long count(
      List<Frame> frames, int bits, boolean lsbFirst, BiPredicate<Integer, Integer> isCommand) {
    return frames.stream()
        .filter(
            frame -> isCommand.test(frame.firstByte(bits, lsbFirst), bits * frame.words().size()))
        .count();
  }

  /** In the FZH181 family, only an address or a key read has more bytes after it. */
  private static boolean isLedCommand(int first, int length) {
    boolean alone = first <= 0x03 || (first & 0xF1) == 0x40 || (first & 0xF0) == 0x80;
    return length % 8 == 0
        && ((first & 0xF0) == 0xC0 || (first & 0xF3) == 0x42 || (alone && length == 8));
  }

  /** In the FM1906 family, a frame starts with 100, 101 or 110. */
  private static boolean isLcdCommand(int first, int length) {
    int id = first & 0b111;
    return length >= 8 && (id == 0b001 || id == 0b101 || (id == 0b011 && length > 8));
  }

  /** The level of the data wire at one of a word's clock pulses, counted from 0. */
  int bitOnWire(long word, int pulse) {
    return bitOnWire(word, pulse, wordBits, lsbFirst);
  }

  private static int bitOnWire(long word, int pulse, int wordBits, boolean lsbFirst) {
    return (int) (word >> (lsbFirst ? pulse : wordBits - 1 - pulse) & 1);
  }
}
