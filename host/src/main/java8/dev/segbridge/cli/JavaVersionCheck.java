package dev.segbridge.cli;

/**
 * The jar's entry point. This class alone is compiled for Java 8, so that an old Java gives a
 * message and exit code 3. Its own error would give exit code 1, which means that a panel failed.
 */
public final class JavaVersionCheck {
  private static final int FIXTURE_ERROR = 3;

  private JavaVersionCheck() {}

  public static void main(String[] args) {
    try {
      Main.main(args);
    } catch (UnsupportedClassVersionError tooOld) {
      System.err.println(
          "segbridge needs Java 17 or later, but "
              + System.getProperty("java.home")
              + " is Java "
              + System.getProperty("java.version")
              + ". Install a later one, or point JAVA_HOME at it.");
      System.exit(FIXTURE_ERROR);
    }
  }
}
