package dev.segbridge.chip.spec;

import java.util.LinkedHashMap;
import java.util.Map;

/** Immutable values for a chip's settings. One that was never given has its initial value. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<Setting<?>, Object> given;

  private Settings(Map<Setting<?>, Object> given) {
    this.given = given;
  }

  @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
  public <T> T get(Setting<T> setting) {
    return (T) given.getOrDefault(setting, setting.initial());
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<Setting<?>, Object> more = new LinkedHashMap<>(given);
    more.put(setting, setting.parse(setting.format(value)));
    return new Settings(more);
  }

  public <T> Settings withText(Setting<T> setting, String value) {
    return with(setting, setting.parse(value));
  }

  public <T> Settings unlessGiven(Setting<T> setting, T value) {
    return given.containsKey(setting) ? this : with(setting, value);
  }

  /** These settings, overridden by all that were given in {@code changes}. */
  public Settings and(Settings changes) {
    Map<Setting<?>, Object> more = new LinkedHashMap<>(given);
    more.putAll(changes.given);
    return new Settings(more);
  }

  public <T> String text(Setting<T> setting) {
    return setting.format(get(setting));
  }

  /** The settings that were given, by name. */
  public Map<String, String> givenText() {
    Map<String, String> text = new LinkedHashMap<>();
    given.keySet().forEach(setting -> text.put(setting.name(), text(setting)));
    return text;
  }
}
