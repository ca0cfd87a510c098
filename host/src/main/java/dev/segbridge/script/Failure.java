package dev.segbridge.script;

import java.util.List;

/** A check that the operator failed, with the evidence. */
final class Failure extends RuntimeException {
  final transient List<String> segments;
  final transient List<String> causes;

  Failure(String message, List<String> segments, List<String> causes) {
    super(message);
    this.segments = segments;
    this.causes = causes;
  }
}
