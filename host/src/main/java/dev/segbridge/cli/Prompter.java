package dev.segbridge.cli;

import java.util.Optional;

/** Puts a question to the person at the terminal. */
interface Prompter {

  /** The line that was typed, stripped; empty once the input has ended. */
  Optional<String> ask(String prompt) throws InterruptedException;
}
