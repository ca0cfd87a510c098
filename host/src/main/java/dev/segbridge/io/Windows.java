package dev.segbridge.io;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.io.File;
import java.io.Reader;
import java.util.Optional;

/**
 * Text from and to Windows in UTF-16. Java passes the command line and the console's text through a
 * code page, which turns every other character into a question mark. On other systems, and where
 * JNA does not load, these methods report that they have nothing.
 */
public final class Windows {
  /** The standard streams, with their numbers for GetStdHandle. */
  public enum Handle {
    INPUT(-10),
    OUTPUT(-11),
    ERROR(-12);

    private final int number;

    Handle(int number) {
      this.number = number;
    }
  }

  private static final char CTRL_Z = 0x1A;

  private Windows() {}

  public static boolean isThisSystem() {
    return File.separatorChar == '\\';
  }

  /** The whole command line of this process. */
  public static Optional<String> commandLine() {
    try {
      return isThisSystem()
          ? Optional.of(kernel("GetCommandLineW").invokeString(new Object[0], true))
          : Optional.empty();
    } catch (LinkageError noLibrary) {
      return Optional.empty();
    }
  }

  /** Whether the stream is a Windows console, and not a file or a pipe. */
  public static boolean isConsole(Handle handle) {
    try {
      return isThisSystem() && succeeds("GetConsoleMode", pointer(handle), new IntByReference());
    } catch (LinkageError noLibrary) {
      return false;
    }
  }

  /** Writes to the stream if it is a console, and returns whether it did. */
  static boolean writeToConsole(Handle handle, String text) {
    return isConsole(handle)
        && succeeds(
            "WriteConsoleW",
            pointer(handle),
            new WString(text),
            text.length(),
            new IntByReference(),
            Pointer.NULL);
  }

  /** What is typed at the console, up to a Ctrl-Z at the start of a line. */
  static Reader consoleInput() {
    return new Reader() {
      @Override
      public int read(char[] buffer, int offset, int length) {
        char[] typed = new char[length];
        IntByReference count = new IntByReference();
        if (!succeeds("ReadConsoleW", pointer(Handle.INPUT), typed, length, count, Pointer.NULL)
            || count.getValue() == 0
            || typed[0] == CTRL_Z) {
          return -1;
        }
        System.arraycopy(typed, 0, buffer, offset, count.getValue());
        return count.getValue();
      }

      @Override
      public void close() {}
    };
  }

  private static Pointer pointer(Handle handle) {
    return kernel("GetStdHandle").invokePointer(new Object[] {handle.number});
  }

  private static boolean succeeds(String function, Object... arguments) {
    return kernel(function).invokeInt(arguments) != 0;
  }

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
  }
}
