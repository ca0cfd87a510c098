package dev.segbridge.script;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Panel;
import java.util.List;
import java.util.Set;

/** A failed check, with the segments at fault and the causes that fit. */
final class CheckFailure extends RuntimeException {
  private static final int MAX_LISTED = 12;

  final transient List<String> segments;
  final transient List<String> causes;

  /** Whether the operator has also left, so that the run cannot go on. */
  final boolean endsRun;

  CheckFailure(String message, List<String> segments, List<String> causes) {
    this(message, segments, causes, false);
  }

  CheckFailure(String message, List<String> segments, List<String> causes, boolean endsRun) {
    super(message);
    this.endsRun = endsRun;
    this.segments = segments;
    this.causes = causes;
  }

  /** A judge saw that these cells are wrong. There may be none, if the judge did not say which. */
  static CheckFailure looksWrong(
      Panel panel, Set<Cell> wrong, List<String> causes, boolean endsRun) {
    List<String> names = panel.namesOf(wrong);
    String listed =
        names.size() > MAX_LISTED ? names.size() + " segments" : String.join(" ", names);
    return new CheckFailure(
        "The panel looks wrong" + (names.isEmpty() ? "." : ": " + listed + "."),
        names,
        causes,
        endsRun);
  }
}
