package dev.segbridge.station;

import java.util.Optional;

/** A keyboard that carries both the scanner's serial numbers and the operator's answers. */
public interface SharedInput {
  /** The next line, stripped. It is empty once the input has ended. */
  Optional<String> nextLine() throws InterruptedException;

  /** Whether a person is typing. If not, the lines come from a pipe or a file. */
  boolean isTyped();

  /** Shows a prompt. Lines that a person typed before it are dropped. */
  void prompt(String prompt);

  void dropEarlyLines();

  /** Shows a message to the operator. */
  void tell(String message);
}
