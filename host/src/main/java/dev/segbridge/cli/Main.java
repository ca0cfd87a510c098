package dev.segbridge.cli;

/** The process's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new Cli(Console.system()).run(args));
  }
}
