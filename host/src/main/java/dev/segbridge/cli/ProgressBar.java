package dev.segbridge.cli;

import java.io.PrintWriter;

/** A bar that only grows to the right, so that it suits every console and a log file too. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 40;

  private final PrintWriter out;
  private final String title;
  private int drawn = -1;

  ProgressBar(PrintWriter out, String title) {
    this.out = out;
    this.title = title;
  }

  void show(int done, int total) {
    if (drawn < 0) {
      out.println(title);
      out.println("0%" + " ".repeat(WIDTH - 6) + "100%");
      drawn = 0;
    }
    for (; drawn < WIDTH * done / total; drawn++) {
      out.print('#');
    }
    out.flush();
  }

  @Override
  public void close() {
    if (drawn >= 0) {
      out.println();
      out.flush();
    }
  }
}
