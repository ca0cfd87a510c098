package dev.segbridge.script;

import java.util.List;

/** A failed check, with the segments at fault and the causes that fit. */
final class CheckFailure extends RuntimeException {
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
}
