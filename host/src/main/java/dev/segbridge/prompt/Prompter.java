package dev.segbridge.prompt;

import dev.segbridge.error.NoAnswerException;

/** Puts questions to a person. There is one for the terminal and one for the operator's page. */
public interface Prompter {
  /** The answer that ends a test with no verdict on the unit, for example after a wrong scan. */
  String ABANDON = "abandon";

  /** The answer that takes back the previous one. */
  String UNDO = "undo";

  static NoAnswerException abandoned() {
    return new NoAnswerException("Nobody looked: the operator abandoned the test.");
  }

  /**
   * Waits for a reply that the question accepts, and returns its meaning.
   *
   * @throws NoAnswerException if the person has left, or abandons the test
   * @throws UndoRequest if the question allows undo, and the person asks for it
   */
  <T> T ask(Question<T> question) throws InterruptedException;

  /** Tells the person which key of the panel to press. An empty name ends the request. */
  void requestKey(String key);
}
