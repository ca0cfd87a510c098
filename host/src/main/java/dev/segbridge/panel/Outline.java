package dev.segbridge.panel;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shape of one element, as polygons. x grows to the right and y grows downwards. A polygon
 * inside another is a hole in it: a place is filled if an odd number of the polygons cover it.
 */
public record Outline(List<List<Point>> polygons) {
  public static final int MAX_COORDINATE = 100_000;

  private static final String NUMBER = "(-?[0-9]{1,9}(?:\\.[0-9]{1,20})?)";
  private static final Pattern PAIR = Pattern.compile(NUMBER + "," + NUMBER);

  /** A corner of a polygon. It is rounded to two decimal places, as it is in a file. */
  public record Point(double x, double y) {
    public Point {
      x = rounded(x);
      y = rounded(y);
    }

    private static double rounded(double value) {
      return Double.isFinite(value) ? Math.round(value * 100) / 100.0 : value;
    }

    /** The point as x,y. */
    public String text() {
      return number(x) + "," + number(y);
    }

    private static String number(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** An upright rectangle. */
  public record Bounds(double left, double top, double width, double height) {
    /** The smallest rectangle around one or more outlines. */
    public static Bounds of(Collection<Outline> outlines) {
      DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
      DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
      outlines.stream()
          .flatMap(Outline::points)
          .forEach(
              point -> {
                xs.accept(point.x());
                ys.accept(point.y());
              });
      return new Bounds(
          xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }
  }

  public Outline {
    polygons = polygons.stream().map(List::copyOf).toList();
  }

  /** One polygon, from the x and y of each corner in turn. */
  public static Outline polygon(double... coordinates) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      corners.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return new Outline(List.of(corners));
  }

  /** Parses what {@link #text} writes, such as {@code 0,0 8,0 4,6; 0,9 8,9 4,15}. */
  public static Outline parse(String text) {
    String plain = Names.plain(text.replace('\n', ' ')).replace(", ", ",");
    return new Outline(
        Names.split(plain, ";").stream()
            .map(polygon -> Names.split(polygon, " ").stream().map(Outline::parsePoint).toList())
            .toList());
  }

  private static Point parsePoint(String text) {
    Matcher pair = PAIR.matcher(text);
    if (!pair.matches()) {
      throw new InputException(
          Names.quote(text)
              + " is not a point. Write x,y with a space between points, as in 0,0 12.5,0 6,8.");
    }
    return new Point(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
  }

  public String text() {
    return polygons.stream()
        .map(polygon -> polygon.stream().map(Point::text).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  public Stream<Point> points() {
    return polygons.stream().flatMap(List::stream);
  }

  public Bounds bounds() {
    return Bounds.of(List.of(this));
  }

  /** This outline with each corner moved. */
  public Outline map(UnaryOperator<Point> move) {
    return new Outline(
        polygons.stream().map(polygon -> polygon.stream().map(move).toList()).toList());
  }

  /** The polygons of both outlines. */
  public Outline and(Outline other) {
    return new Outline(Stream.concat(polygons.stream(), other.polygons.stream()).toList());
  }

  /** Refuses an outline that could not be seen, or that a file could not hold. */
  void check() {
    if (!points()
        .allMatch(
            point ->
                Math.abs(point.x()) <= MAX_COORDINATE && Math.abs(point.y()) <= MAX_COORDINATE)) {
      throw new InputException(
          "an outline's coordinates must be from -"
              + MAX_COORDINATE
              + " to "
              + MAX_COORDINATE
              + ". Use a larger unit.");
    }
    if (polygons.isEmpty() || !polygons.stream().allMatch(Outline::hasArea)) {
      throw new InputException(
          "each polygon of an outline needs three points or more that are not on one line, as in 0,0 8,0 4,6.");
    }
  }

  private static boolean hasArea(List<Point> polygon) {
    for (int i = 2; i < polygon.size(); i++) {
      Point first = polygon.get(0);
      Point one = polygon.get(i - 1);
      Point other = polygon.get(i);
      if (Math.abs(
              (one.x() - first.x()) * (other.y() - first.y())
                  - (one.y() - first.y()) * (other.x() - first.x()))
          > 0.00005) {
        return true;
      }
    }
    return false;
  }
}
