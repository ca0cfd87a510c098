package dev.segbridge.session;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Passes each warning on once, however many rehearsals, fixtures and units give it. It is
 * thread-safe.
 */
public final class Warnings {
  private final Set<String> given = ConcurrentHashMap.newKeySet();
  private final Consumer<String> output;

  public Warnings(Consumer<String> output) {
    this.output = output;
  }

  public void add(String warning) {
    if (given.add(warning)) {
      output.accept(warning);
    }
  }
}
