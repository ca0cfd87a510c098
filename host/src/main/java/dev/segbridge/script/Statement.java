package dev.segbridge.script;

import java.util.List;

/** One line of a script, or a repeat with the lines inside it. */
sealed interface Statement {
  int line();

  /** {@code step "Name"}: what follows, up to the next, shares one verdict. */
  record Heading(int line, String name) implements Statement {}

  record Action(int line, Step step) implements Statement {}

  record Repeat(int line, int count, List<Statement> body) implements Statement {}
}
