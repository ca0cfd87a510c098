package dev.segbridge.text;

import dev.segbridge.error.InputException;
import java.util.function.Supplier;

/** Puts a place, such as a file and line, in front of an input error. */
public final class Places {
  private Places() {}

  public static <T> T get(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException bad) {
      throw new InputException(place + ": " + bad.getMessage(), bad);
    }
  }

  public static void run(String place, Runnable work) {
    get(
        place,
        () -> {
          work.run();
          return place;
        });
  }
}
