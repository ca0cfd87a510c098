package dev.segbridge.bridge.usb;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads a library that a maker's driver has installed. */
final class MakerLibrary {
  private static final Map<String, Library> LOADED = new ConcurrentHashMap<>();

  private MakerLibrary() {}

  /** Throws a {@code LinkageError} if the library is missing, or if JNA is. */
  static <T extends Library> T load(String name, Class<T> functions) {
    // The headers declare every function WINAPI, which is stdcall on 32-bit Windows.
    int convention = Platform.isWindows() ? Function.ALT_CONVENTION : Function.C_CONVENTION;
    Map<String, Integer> options = Map.of(Library.OPTION_CALLING_CONVENTION, convention);
    return functions.cast(
        LOADED.computeIfAbsent(name, unused -> Native.load(name, functions, options)));
  }
}
