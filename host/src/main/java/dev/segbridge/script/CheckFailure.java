package dev.segbridge.script;

import java.util.List;

/** A failed check, with the segments at fault and the causes that fit. */
final class CheckFailure extends RuntimeException {
  final transient List<String> segments;
  final transient List<String> causes;

  CheckFailure(String message, List<String> segments, List<String> causes) {
    super(message);
    this.segments = segments;
    this.causes = causes;
  }
}
