package dev.segbridge.cli;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.script.StepListener;
import dev.segbridge.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Prints what steps do: each picture with its caption, and each answer. */
final class StepPrinter implements StepListener {
  private final Console console;

  /** The height of the pattern's last picture. On a terminal, the next picture is drawn over it. */
  private int linesToRedraw;

  StepPrinter(Console console) {
    this.console = console;
  }

  /** Such as "weact-clock on sim (simulated)". */
  static String subject(Session session) {
    return session.setup().describe();
  }

  @Override
  public void picture(Session session, String label) {
    Set<Cell> lit = session.visible();
    List<String> lines = new ArrayList<>(console.picture(session.panel(), lit));
    String what = label.isEmpty() ? '"' + session.text() + '"' : label;
    lines.add(
        what + (session.setup().bridge().simulated() ? "  " : "  as sent to ") + subject(session));
    if (linesToRedraw > 0 && !label.isEmpty()) {
      console.out().print("\u001B[" + linesToRedraw + "A\u001B[J");
    }
    linesToRedraw = console.colour() && !label.isEmpty() ? lines.size() : 0;
    console.print(String.join(System.lineSeparator(), lines));
  }

  /** Call this before printing other text, so that no later picture is drawn over that text. */
  void keepPicture() {
    linesToRedraw = 0;
  }

  @Override
  public void dwell(Session session, long nanos) throws InterruptedException {
    if (session.setup().bridge().simulated() && console.colour()) {
      TimeUnit.NANOSECONDS.sleep(nanos);
    }
  }

  @Override
  public void answer(String field, Object value, String text) {
    console.print(text);
  }
}
