package dev.segbridge.camera.sim;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** What follows {@code --camera sim:}. Whatever it does not name has its standard value. */
public final class Conditions {
  /** Words that need no value, each with the condition that it stands for. */
  private static final Map<String, String> ADVERSE =
      new TreeMap<>(
          Map.of(
              "clipping", "light=60",
              "bands", "exposure=2",
              "glare", "glare=200",
              "blur", "blur=8",
              "frozen", "frozen=0",
              "late", "late=30",
              "slow", "response=1000",
              "out-of-view", "offset=40",
              "upside-down", "turn=180"));

  private final Map<Condition, Double> given = new EnumMap<>(Condition.class);
  private int width = 640;
  private int height = 480;
  private Tint led = Tint.RED_LED;

  private Conditions() {}

  /** Reads a list such as "seed=7,colour=green,glare". An empty one is the standard conditions. */
  public static Conditions parse(String list) {
    Conditions conditions = new Conditions();
    Names.split(Names.plain(list), ",;").forEach(conditions::add);
    return conditions;
  }

  private void add(String entry) {
    Set<String> known = new LinkedHashSet<>(ADVERSE.keySet());
    known.addAll(List.of("size", "colour", "color"));
    Arrays.stream(Condition.values()).map(Condition::word).forEach(known::add);
    int sign = entry.indexOf('=');
    String word =
        Names.pick(sign < 0 ? entry : entry.substring(0, sign), known, "a camera condition");
    String value = sign < 0 ? "" : entry.substring(sign + 1).strip();
    String adverse = ADVERSE.get(word);
    if (adverse != null && sign < 0) {
      add(adverse);
    } else if (adverse != null && !adverse.startsWith(word + "=")) {
      throw new InputException(word + " takes no value. It stands for " + adverse + ".");
    } else if (word.equals("size")) {
      setSize(value);
    } else if (word.equals("colour") || word.equals("color")) {
      led =
          switch (Names.pick(value, List.of("red", "green", "white"), "an LED colour")) {
            case "red" -> Tint.RED_LED;
            case "green" -> Tint.GREEN_LED;
            default -> Tint.WHITE_LED;
          };
    } else {
      Condition condition = Condition.valueOf(word.toUpperCase(Locale.ROOT));
      given.put(condition, condition.parse(value));
    }
  }

  private void setSize(String value) {
    List<String> sides = Names.split(value, "xX×*");
    if (sides.size() != 2) {
      throw new InputException("Give the size in pixels, as in size=1280x720.");
    }
    width = Units.count(sides.get(0), 160, 1920, "The picture's width");
    height = Units.count(sides.get(1), 120, 1080, "The picture's height");
  }

  double get(Condition condition) {
    return given.getOrDefault(condition, condition.standard);
  }

  /** A percentage, as a share of 1. */
  double share(Condition condition) {
    return get(condition) / 100;
  }

  /** Milliseconds, as seconds. */
  double seconds(Condition condition) {
    return get(condition) / 1000;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  Tint led() {
    return led;
  }

  /** Random numbers that depend only on a seed, on what they are for, and on an index. */
  SplittableRandom random(Condition seed, String purpose, long index) {
    long mixed = new SplittableRandom((long) get(seed) << 32 ^ purpose.hashCode()).nextLong();
    return new SplittableRandom(new SplittableRandom(mixed + index).nextLong());
  }
}
