package dev.segbridge.cli;

import dev.segbridge.script.Syntax;

/** One command: how it is written, and what it does. */
record Command(Syntax syntax, Action action) {

  /** Returns the exit code. */
  interface Action {
    int run(Invocation call) throws InterruptedException;
  }
}
