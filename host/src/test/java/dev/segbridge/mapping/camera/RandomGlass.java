package dev.segbridge.mapping.camera;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.panel.Digit;
import dev.segbridge.panel.Outline;
import dev.segbridge.panel.OutlineBuilder;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.PanelBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Invents a glass: its font, its rows, its marks and icons, its chip and its wiring. */
public final class RandomGlass {
  private static final int MOST_CELLS = 160;

  /** What one cell lights. {@code digit} is -1 for an icon. */
  private record Part(int digit, List<String> names, Outline outline) {}

  private final Random random;
  private final List<Part> parts = new ArrayList<>();
  private final List<Integer> rows = new ArrayList<>();

  // The font, for a digit whose bars' middle lines are 2 apart from top to bottom.
  private final double halfWidth;
  private final double slant;
  private final double half;
  private final double gap;
  private final int ends;
  private final int segments;

  private RandomGlass(Random random) {
    this.random = random;
    segments = List.of(7, 7, 7, 7, 7, 7, 7, 14, 14, 13, 16).get(random.nextInt(11));
    halfWidth = segments == 7 ? between(0.42, 0.62) : between(0.6, 0.75);
    slant = Math.tan(Math.toRadians(between(0, 12)));
    half = segments == 7 ? between(0.07, 0.15) : between(0.06, 0.09);
    gap = between(0.015, 0.04);
    ends = random.nextInt(3);
  }

  public static Panel of(long seed) {
    // Neighbouring seeds give Random nearly the same first number.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    ChipType chip =
        Chips.named(
            List.of("tm1628", "tm1628", "tm1652", "ht1621", "bl55077", "fzh1691")
                .get(random.nextInt(6)));
    Settings mode =
        switch (chip.name()) {
          case "tm1628" -> chip.parseSettings(List.of("grids=" + (4 + random.nextInt(4))));
          case "tm1652" -> chip.parseSettings(List.of("grids=" + (5 + random.nextInt(2))));
          case "ht1621" -> chip.parseSettings(List.of("commons=" + (2 + random.nextInt(3))));
          default -> Settings.DEFAULTS;
        };
    List<Cell> cells = chip.matrix(mode).cells();
    int room = Math.min(MOST_CELLS, cells.size());
    int least = (int) (room * 0.85 * random.nextDouble());
    while (true) {
      RandomGlass glass = new RandomGlass(random);
      glass.draw();
      if (glass.parts.size() <= room && glass.parts.size() >= least) {
        return glass.wire(chip, cells);
      }
    }
  }

  /** The names of a panel's cells and the rows of its digits. Every icon is just an icon. */
  public static Map<String, Object> wiring(Panel panel) {
    Map<String, Object> wiring = new TreeMap<>(panel.segmentsAndIcons());
    wiring.keySet().removeAll(panel.icons().keySet());
    wiring.put("icons", panel.icons().values().stream().flatMap(List::stream).sorted().toList());
    wiring.put("rows", panel.digits().stream().map(Digit::row).toList());
    return wiring;
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private void draw() {
    int count = 2 + random.nextInt(segments == 7 ? 9 : 6);
    double width = row(1, 0, 1, count);
    double bottom = 1;
    if (chance(0.4)) {
      double size = chance(0.5) ? 1 : between(0.6, 0.8);
      double middle = 1 + between(0.6, 0.9) + size;
      width = Math.max(width, row(2, middle, size, Math.max(2, count - random.nextInt(3))));
      bottom = middle + size;
    }
    if (chance(0.75)) {
      double y = chance(0.5) ? -1.85 : bottom + 0.85;
      for (double x = between(0, 1); x < width; x += between(1.1, 3)) {
        icon(x, y);
      }
    }
    if (chance(0.25)) {
      icon(width + 0.9, -0.5);
      icon(width + 0.9, 0.5);
    }
  }

  /** Draws a row, and returns where it ends. */
  private double row(int row, double middle, double rowSize, int count) {
    double space = 2 * half + between(0.36, 0.6);
    double points = List.of(0.0, 0.4, 1.0, 1.0).get(random.nextInt(4));
    int colon = chance(0.45) ? random.nextInt(count - 1) : -1;
    int firstSmall = count > 3 && chance(0.2) ? count - 1 - random.nextInt(2) : count;
    boolean leadingOne = segments == 7 && count > 2 && chance(0.2);
    double left = 0;
    for (int i = 0; i < count; i++) {
      double size = i < firstSmall ? rowSize : Math.max(0.6, 0.7 * rowSize);
      double x = left + size * halfWidth;
      double y = middle + rowSize - size;
      UnaryOperator<Outline.Point> place =
          point ->
              new Outline.Point(
                  100
                      * (x
                          + size * point.x() / 100
                          - slant * (y - middle + size * point.y() / 100)),
                  100 * y + size * point.y());
      Map<String, Outline> bars = bars();
      int digit = rows.size();
      rows.add(row);
      if (i == 0 && leadingOne) {
        if (chance(0.5)) {
          parts.add(new Part(-1, List.of(), box(-0.15, 0, 0.25, half).map(place)));
        }
        bars.keySet().retainAll(Set.of("b", "c"));
        tie(bars, chance(0.7) ? List.of("b", "c") : List.of(), digit, place);
      } else if (segments == 7 && chance(0.08)) {
        tie(
            bars,
            List.of(List.of("a", "d"), List.of("e", "f"), List.of("a", "d", "e", "g"))
                .get(random.nextInt(3)),
            digit,
            place);
      }
      bars.forEach((name, bar) -> parts.add(new Part(digit, List.of(name), bar.map(place))));
      double after = space + (i == colon ? between(0, 0.4) : 0);
      double radius = Math.max(0.1, half);
      if (chance(points)) {
        parts.add(new Part(digit, List.of("dp"), dot(halfWidth + space / 2, 1, radius).map(place)));
      }
      if (i == colon) {
        double height = between(0.33, 0.5);
        Outline upper = dot(halfWidth + after / 2, -height, radius).map(place);
        Outline lower = dot(halfWidth + after / 2, height, radius).map(place);
        for (Outline dots : chance(0.6) ? List.of(upper.and(lower)) : List.of(upper, lower)) {
          parts.add(new Part(digit, List.of("colon"), dots));
        }
      }
      left += size * (2 * halfWidth + after);
    }
    return left;
  }

  private void tie(
      Map<String, Outline> bars,
      List<String> names,
      int digit,
      UnaryOperator<Outline.Point> place) {
    names.stream()
        .map(bars::remove)
        .reduce(Outline::and)
        .ifPresent(tied -> parts.add(new Part(digit, names, tied.map(place))));
  }

  private Map<String, Outline> bars() {
    Map<String, Outline> bars = new LinkedHashMap<>();
    double w = halfWidth;
    List<String> levels = List.of("a", "g", "d");
    for (int y = -1; y <= 1; y++) {
      String name = levels.get(y + 1);
      if (segments == 16 || (segments == 14 && y == 0)) {
        bars.put(name + 1, bar(-w, y, 0, y, y));
        bars.put(name + 2, bar(0, y, w, y, y));
      } else {
        bars.put(name, bar(-w, y, w, y, y));
      }
    }
    bars.put("b", bar(w, -1, w, 0, -1));
    bars.put("c", bar(w, 0, w, 1, -1));
    bars.put("e", bar(-w, 0, -w, 1, 1));
    bars.put("f", bar(-w, -1, -w, 0, 1));
    if (segments > 7) {
      double in = half + 2 * gap;
      for (int y = -1; y <= 1; y += 2) {
        bars.put(y < 0 ? "j" : "m", box(0, y * 0.5, half, 0.5 - in));
        for (int x = -1; x <= 1; x += 2) {
          bars.put(
              y < 0 ? (x < 0 ? "h" : "k") : (x < 0 ? "l" : "n"),
              polygon(
                  x * (w - in), y * (1 - in),
                  x * (w - in), y * (0.78 - in),
                  x * (in + 0.05), y * in,
                  x * in, y * in,
                  x * in, y * (in + 0.22),
                  x * (w - in - 0.05), y * (1 - in)));
        }
      }
    }
    return bars;
  }

  /**
   * A bar with hexagonal, mitred or square ends. A mitred bar is long on the side {@code outer}.
   */
  private Outline bar(double x1, double y1, double x2, double y2, int outer) {
    boolean level = y1 == y2;
    double from = (level ? x1 : y1) + gap;
    double to = (level ? x2 : y2) - gap;
    double start = cut(from - gap, level, outer);
    double end = cut(to + gap, level, outer);
    double[] along;
    if (ends == 2) {
      double inset = level ? half : 0;
      along = new double[] {inset, inset, inset, inset, inset, inset};
    } else {
      along = new double[] {half, 0, start, end, 0, half};
    }
    double side = (outer == 0 ? 1 : outer) * half * (level ? 1 : -1);
    double[] across = {-side, 0, side, side, 0, -side};
    double[] corners = new double[12];
    for (int i = 0; i < 6; i++) {
      corners[2 * i + (level ? 0 : 1)] = i < 3 ? from + along[i] : to - along[i];
      corners[2 * i + (level ? 1 : 0)] = (level ? y1 : x1) + across[i];
    }
    return polygon(corners);
  }

  /**
   * How far the outer corner of a bar's end is set back. A mitre is only at the digit's corners.
   */
  private double cut(double end, boolean level, int outer) {
    boolean corner = Math.abs(end) > 0.01 && (!level || outer != 0);
    return ends == 1 && corner ? -half : half;
  }

  private void icon(double x, double y) {
    Outline shape =
        switch (random.nextInt(7)) {
          case 0 -> box(x, y, 0.42, half);
          case 1 -> box(x, y, half, 0.36);
          case 2 -> box(x - 0.16, y, 0.08, 0.28).and(box(x + 0.16, y, 0.08, 0.28));
          case 3 -> polygon(x - 0.25, y - 0.3, x + 0.3, y, x - 0.25, y + 0.3);
          case 4 -> box(x, y, 0.4, 0.26).and(box(x, y, 0.28, 0.14));
          case 5 -> dot(x - 0.3, y, 0.1).and(dot(x, y, 0.1)).and(dot(x + 0.3, y, 0.1));
          default -> dot(x, y, 0.33);
        };
    parts.add(new Part(-1, List.of(), shape));
  }

  private Outline dot(double x, double y, double radius) {
    if (ends == 2 && radius < 0.2) {
      return box(x, y, radius, radius);
    }
    double[] corners = new double[24];
    for (int i = 0; i < 12; i++) {
      corners[2 * i] = x + radius * Math.cos(i * Math.PI / 6);
      corners[2 * i + 1] = y + radius * Math.sin(i * Math.PI / 6);
    }
    return polygon(corners);
  }

  private static Outline box(double x, double y, double wide, double tall) {
    return polygon(x - wide, y - tall, x + wide, y - tall, x + wide, y + tall, x - wide, y + tall);
  }

  /** An outline keeps only two decimal places, so its unit is a hundredth of ours. */
  private static Outline polygon(double... corners) {
    return Outline.polygon(Arrays.stream(corners).map(value -> 100 * value).toArray());
  }

  /** The cells go in the order of the segment lines, in that of the commons, or in none. */
  private Panel wire(ChipType chip, List<Cell> cells) {
    switch (random.nextInt(3)) {
      case 0 -> Collections.shuffle(cells, random);
      case 1 -> cells.sort(Comparator.comparingInt(Cell::com));
      default -> Collections.sort(cells);
    }
    PanelBuilder builder = new PanelBuilder(chip);
    Map<Integer, List<Cell>> colons = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.digit() < 0) {
        builder.icon("sign" + i, cells.get(i), "glass");
      } else if (part.names().contains("colon")) {
        colons.computeIfAbsent(part.digit(), digit -> new ArrayList<>()).add(cells.get(i));
      } else {
        builder.row(part.digit(), rows.get(part.digit()));
        builder.tied(
            part.names().stream()
                .map(name -> new PanelBuilder.Segment(part.digit(), name))
                .toList(),
            cells.get(i),
            "glass");
      }
    }
    colons.forEach((digit, dots) -> builder.colon(digit, dots, "glass"));
    Panel wired = builder.build("glass", "", Settings.DEFAULTS, "glass");
    OutlineBuilder outlines = new OutlineBuilder(wired);
    for (int i = 0; i < parts.size(); i++) {
      outlines.add(wired.namesOf(Set.of(cells.get(i))).get(0), parts.get(i).outline(), "glass");
    }
    return outlines.build();
  }
}
