package dev.segbridge.panel;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Turns text into the cells that show it, and cells back into text. */
public final class Lettering {

  public enum Align {
    LEFT,
    RIGHT,
    CENTER
  }

  /** The part of a text that goes on one digit: a character, and the point or colon after it. */
  private record Slot(int character, Set<String> marks) {}

  private Lettering() {}

  /** Returns the cells that show the text. Text that the panel cannot show exactly is refused. */
  public static Set<Cell> cells(Panel panel, String text, Align align) {
    List<Slot> slots = slots(text);
    int spare = panel.digits().size() - slots.size();
    if (spare < 0) {
      throw new InputException(
          Names.quote(text)
              + " does not fit: it needs "
              + Names.count(slots.size(), "digit")
              + ", and "
              + panel.name()
              + " has "
              + panel.digits().size()
              + ". Shorten it.");
    }
    int first = align == Align.LEFT ? 0 : align == Align.RIGHT ? spare : spare / 2;
    Set<Cell> cells = new HashSet<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Digit digit = panel.digits().get(first + i);
      Optional<Set<String>> shape = Font.of(digit).shape(slot.character(), digit);
      if (shape.isEmpty()) {
        throw new InputException(
            "Digit "
                + (first + i + 1)
                + " of "
                + panel.name()
                + " cannot form "
                + Names.quote(Character.toString(slot.character()))
                + ". "
                + repertoire(digit));
      }
      List<String> segments = new ArrayList<>(shape.get());
      segments.addAll(slot.marks());
      for (String segment : segments) {
        if (!digit.has(segment)) {
          throw missingMark(panel, first + i, segment);
        }
        cells.addAll(digit.cells(segment));
      }
    }
    return cells;
  }

  /** Whether the digit can form the character. */
  public static boolean canForm(Digit digit, char character) {
    return Font.of(digit).shape(character, digit).isPresent();
  }

  /** The cells that show the character on one digit, or none if the digit cannot form it. */
  public static List<Cell> cells(Digit digit, char character) {
    return Font.of(digit).shape(character, digit).orElse(Set.of()).stream()
        .flatMap(name -> digit.cells(name).stream())
        .toList();
  }

  /**
   * The text that a person would read, without trailing blanks. An unknown shape is read as "?". In
   * a number, a 6 or 9 with no tail is that figure, because other programs draw them so.
   */
  public static String read(Panel panel, Set<Cell> lit) {
    return TaillessFigures.resolve(readOwn(panel, lit));
  }

  /** As {@link #read}, for a picture that segbridge drew: its b and q are always letters. */
  public static String readOwn(Panel panel, Set<Cell> lit) {
    StringBuilder text = new StringBuilder();
    for (Digit digit : panel.digits()) {
      Set<String> segments = digit.litSegments(lit);
      boolean point = segments.remove(Digit.POINT);
      boolean colon = segments.remove(Digit.COLON);
      text.append(Font.of(digit).read(segments)).append(point ? "." : "").append(colon ? ":" : "");
    }
    return text.toString().stripTrailing();
  }

  private static List<Slot> slots(String text) {
    List<Slot> slots = new ArrayList<>();
    String plain = Names.plain(text);
    for (int at = 0; at < plain.length(); at += Character.charCount(plain.codePointAt(at))) {
      int character = plain.codePointAt(at);
      if (character != '.' && character != ':') {
        slots.add(new Slot(character, new HashSet<>()));
        continue;
      }
      String mark = character == '.' ? Digit.POINT : Digit.COLON;
      if (slots.isEmpty() || slots.get(slots.size() - 1).marks().contains(mark)) {
        slots.add(new Slot(' ', new HashSet<>()));
      }
      slots.get(slots.size() - 1).marks().add(mark);
    }
    return slots;
  }

  private static String repertoire(Digit digit) {
    StringBuilder formable = new StringBuilder();
    for (char character : "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_=+*/".toCharArray()) {
      formable.append(canForm(digit, character) ? String.valueOf(character) : "");
    }
    return formable.length() == 0
        ? "It has too few segments for any character; light them with `icon`."
        : "It can form: " + formable;
  }

  private static InputException missingMark(Panel panel, int index, String mark) {
    String word = mark.equals(Digit.POINT) ? "point" : "colon";
    StringJoiner holders = new StringJoiner(", ");
    for (int other = 0; other < panel.digits().size(); other++) {
      if (panel.digits().get(other).segments().containsKey(mark)) {
        holders.add(Integer.toString(other + 1));
      }
    }
    return new InputException(
        "Digit "
            + (index + 1)
            + " of "
            + panel.name()
            + " has no "
            + word
            + " after it. "
            + (holders.length() == 0
                ? "The panel has none; leave it out."
                : "There is one after digit "
                    + holders
                    + "; move the text with spaces or --align."));
  }
}
