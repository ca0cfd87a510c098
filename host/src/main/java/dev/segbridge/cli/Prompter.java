package dev.segbridge.cli;

import java.util.Optional;
import java.util.function.Predicate;

/** Puts a question to the person at the terminal. */
interface Prompter {

  /** The line that was typed, stripped; empty once the input has ended. */
  Optional<String> ask(String prompt) throws InterruptedException;

  /** Where the keyboard has other uses, {@code fits} says which lines are meant as an answer. */
  default Optional<String> ask(String prompt, Predicate<String> fits) throws InterruptedException {
    return ask(prompt);
  }
}
