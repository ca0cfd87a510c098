package dev.segbridge.panel;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Sequences of pictures that exercise a panel. They light only cells that are wired. */
public enum TestPattern {
  ALL,
  NONE,
  /** 0 to 9 on every digit. */
  COUNT,
  /** Each wired cell alone. */
  WALK,
  /** Reveals every open drive line, and every short between two segment lines or two commons. */
  LINES;

  /** One picture of a pattern. */
  public record Picture(String label, Set<Cell> lit) {}

  public static List<String> names() {
    return Arrays.stream(values()).map(pattern -> pattern.name().toLowerCase(Locale.ROOT)).toList();
  }

  public static TestPattern named(String name) {
    return valueOf(Names.pick(name, names(), "a pattern").toUpperCase(Locale.ROOT));
  }

  public List<Picture> pictures(Panel panel) {
    List<Picture> pictures = new ArrayList<>();
    switch (this) {
      case ALL -> pictures.add(new Picture("all on", panel.cells()));
      case NONE -> pictures.add(new Picture("all off", Set.of()));
      case COUNT -> {
        for (char digit = '0'; digit <= '9'; digit++) {
          Set<Cell> lit = new HashSet<>();
          for (Digit place : panel.digits()) {
            lit.addAll(Lettering.cells(panel, place, digit));
          }
          pictures.add(new Picture(String.valueOf(digit), lit));
        }
      }
      case WALK -> {
        for (Cell cell : new LinkedHashSet<>(panel.elements().values())) {
          String names = String.join("+", panel.namesOf(Set.of(cell)));
          pictures.add(new Picture(names + " = " + panel.chip().pinout().name(cell), Set.of(cell)));
        }
      }
      case LINES -> {
        pictures.addAll(ALL.pictures(panel));
        pictures.addAll(halves(panel, false));
        pictures.addAll(halves(panel, true));
      }
    }
    return pictures;
  }

  /**
   * Makes pictures in which each drive line is on half of the time. No two drive lines share the
   * same half, so for any two there is a picture with only the first on, and one with only the
   * second. A short therefore shows on both of its drive lines. n pictures are enough for C(n, n/2)
   * drive lines.
   */
  private static List<Picture> halves(Panel panel, boolean common) {
    List<DriveLine> lines = panel.lines(common);
    int count = 0;
    while (codes(count).size() < lines.size()) {
      count++;
    }
    List<Integer> codes = codes(count);
    String kind = common ? panel.chip().pinout().comPrefix() : panel.chip().pinout().segPrefix();
    List<Picture> pictures = new ArrayList<>();
    for (int picture = 0; picture < count; picture++) {
      Set<Cell> lit = new HashSet<>();
      for (int i = 0; i < lines.size(); i++) {
        if ((codes.get(i) >> picture & 1) != 0) {
          panel.cells().stream().filter(lines.get(i)::carries).forEach(lit::add);
        }
      }
      pictures.add(new Picture(kind + " lines " + (picture + 1) + " of " + count, lit));
    }
    return pictures;
  }

  private static List<Integer> codes(int bits) {
    return IntStream.range(0, 1 << bits)
        .filter(code -> Integer.bitCount(code) == bits / 2)
        .boxed()
        .toList();
  }
}
