package dev.segbridge.prompt;

import java.util.List;

/** What a person did in answer to a {@link Question}. */
public sealed interface Reply {
  /** The reply as text. */
  String text();

  /** Text from a keyboard. */
  record Typed(String text) implements Reply {}

  /** A press of "looks right" or "looks wrong", with the segments that were marked on a picture. */
  record Marked(boolean right, List<String> segments) implements Reply {
    @Override
    public String text() {
      return right ? "yes" : "no";
    }
  }
}
