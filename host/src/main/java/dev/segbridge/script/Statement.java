package dev.segbridge.script;

import java.util.List;

/** One line of a script, or a repeat with the lines inside it. */
sealed interface Statement {
  int line();

  /** {@code step "Name"}: what follows, up to the next, shares one verdict. */
  record Heading(int line, String name) implements Statement {}

  /** {@code keyword} is the step's name in the vocabulary, and for {@code ask} what is asked. */
  record Action(int line, String keyword, Step step) implements Statement {
    boolean isCheck() {
      return keyword.startsWith("ask") || keyword.equals("expect");
    }
  }

  record Repeat(int line, int count, List<Statement> body) implements Statement {}
}
