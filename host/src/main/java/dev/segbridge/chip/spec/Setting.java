package dev.segbridge.chip.spec;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One setting of a chip, with every value that it can take. */
public final class Setting<T> {
  public static final Setting<Boolean> DISPLAY = onOff("display", true);

  private final String name;
  private final T initial;
  private final Map<T, List<String>> spellings = new LinkedHashMap<>();
  private String alias;
  private String hint = "";
  private boolean strapped;

  public Setting(String name, T initial) {
    this.name = name;
    this.alias = name;
    this.initial = initial;
  }

  public static Setting<Boolean> onOff(String name, boolean initial) {
    return new Setting<>(name, initial)
        .value(true, "on", "true", "yes", "1")
        .value(false, "off", "false", "no", "0");
  }

  public static Setting<Integer> range(String name, int least, int most, int initial) {
    Setting<Integer> setting = new Setting<>(name, initial);
    for (int value = least; value <= most; value++) {
      setting.value(value, Integer.toString(value));
    }
    return setting;
  }

  /** Adds a value. Its first spelling is the one that is printed. */
  public Setting<T> value(T value, String... written) {
    spellings.put(value, List.of(written));
    return this;
  }

  /** Adds a second name. If several settings share that name, it sets them all. */
  public Setting<T> alias(String other) {
    alias = other;
    return this;
  }

  /** Adds a sentence to the error for a wrong value. */
  public Setting<T> hint(String sentence) {
    hint = " " + sentence;
    return this;
  }

  /**
   * Marks a setting that describes how the board is wired, so it cannot change during a session.
   */
  public Setting<T> strapped() {
    strapped = true;
    return this;
  }

  public boolean isStrapped() {
    return strapped;
  }

  public String name() {
    return name;
  }

  public List<String> names() {
    return alias.equals(name) ? List.of(name) : List.of(name, alias);
  }

  public List<String> choices() {
    return spellings.values().stream().map(written -> written.get(0)).toList();
  }

  T initial() {
    return initial;
  }

  T parse(String text) {
    // Names.key is not used here, because it would read -1 as 1.
    String typed = Names.plain(text).replace(" ", "");
    for (Map.Entry<T, List<String>> entry : spellings.entrySet()) {
      for (String spelling : entry.getValue()) {
        if (spelling.equalsIgnoreCase(typed)) {
          return entry.getKey();
        }
      }
    }
    throw refusal(text);
  }

  String format(T value) {
    List<String> written = spellings.get(value);
    if (written == null) {
      throw refusal(String.valueOf(value));
    }
    return written.get(0);
  }

  private InputException refusal(String text) {
    return new InputException(
        name
            + " cannot be "
            + Names.quote(text)
            + ". Choose from: "
            + String.join(", ", choices())
            + "."
            + hint);
  }
}
