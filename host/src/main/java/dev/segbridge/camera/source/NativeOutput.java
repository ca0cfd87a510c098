package dev.segbridge.camera.source;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * openpnp-capture prints a line whenever it opens a stream, which would spoil JSON on standard
 * output. These methods keep it away. Java's own output is not affected.
 */
final class NativeOutput {
  private static final int STD_OUTPUT_HANDLE = -11;

  private NativeOutput() {}

  /** On Windows, the library has its own C runtime, which looks up standard output as it loads. */
  static <T> T loadSilenced(Supplier<T> load) {
    if (!Platform.isWindows()) {
      return load.get();
    }
    NativeLibrary kernel = NativeLibrary.getInstance("kernel32");
    Pointer output =
        kernel.getFunction("GetStdHandle").invokePointer(new Object[] {STD_OUTPUT_HANDLE});
    kernel.getFunction("SetStdHandle").invokeVoid(new Object[] {STD_OUTPUT_HANDLE, Pointer.NULL});
    try {
      return load.get();
    } finally {
      kernel.getFunction("SetStdHandle").invokeVoid(new Object[] {STD_OUTPUT_HANDLE, output});
    }
  }

  /** Elsewhere, it prints to the stream in a variable of the system's C library. */
  static synchronized int callSilenced(IntSupplier call) {
    if (Platform.isWindows()) {
      return call.getAsInt();
    }
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer variable = process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
    Pointer output = variable.getPointer(0);
    Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    if (nowhere == null) {
      return call.getAsInt();
    }
    variable.setPointer(0, nowhere);
    try {
      return call.getAsInt();
    } finally {
      variable.setPointer(0, output);
      process.getFunction("fclose").invokeVoid(new Object[] {nowhere});
    }
  }
}
