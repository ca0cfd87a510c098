package dev.segbridge.chip.spec;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Immutable values for a chip's settings. One that was never given has its initial value. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of(), Set.of(), Map.of());

  private final Map<Setting<?>, Object> given;

  /** The given settings that were derived from the wiring, and that nobody chose. */
  private final Set<Setting<?>> guessed;

  /** What the panel file says. Later changes do not alter it. */
  private final Map<Setting<?>, Object> declared;

  private Settings(
      Map<Setting<?>, Object> given, Set<Setting<?>> guessed, Map<Setting<?>, Object> declared) {
    this.given = given;
    this.guessed = guessed;
    this.declared = declared;
  }

  @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
  public <T> T get(Setting<T> setting) {
    return (T) given.getOrDefault(setting, setting.initial());
  }

  public <T> Settings with(Setting<T> setting, T value) {
    return and(
        new Settings(Map.of(setting, setting.parse(setting.format(value))), Set.of(), Map.of()));
  }

  public <T> Settings withText(Setting<T> setting, String value) {
    return with(setting, setting.parse(value));
  }

  /** Guesses a value for a setting that was not given. */
  public <T> Settings unlessGiven(Setting<T> setting, T value) {
    return given.containsKey(setting)
        ? this
        : and(new Settings(DEFAULTS.with(setting, value).given, Set.of(setting), Map.of()));
  }

  public boolean isGuessed(Setting<?> setting) {
    return guessed.contains(setting);
  }

  public Settings withoutGuesses() {
    Map<Setting<?>, Object> chosen = new LinkedHashMap<>(given);
    chosen.keySet().removeAll(guessed);
    return new Settings(chosen, Set.of(), declared);
  }

  /** The same settings, marked as what the panel file says. */
  public Settings asDeclared() {
    return new Settings(given, guessed, given);
  }

  /** The panel file's value, or the initial value if the file has none. */
  public <T> T declared(Setting<T> setting) {
    return new Settings(declared, Set.of(), Map.of()).get(setting);
  }

  /** These settings, overridden by all that were given in {@code changes}. */
  public Settings and(Settings changes) {
    Map<Setting<?>, Object> more = new LinkedHashMap<>(given);
    more.putAll(changes.given);
    Set<Setting<?>> stillGuessed = new HashSet<>(guessed);
    stillGuessed.removeAll(changes.given.keySet());
    stillGuessed.addAll(changes.guessed);
    return new Settings(more, stillGuessed, declared);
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
