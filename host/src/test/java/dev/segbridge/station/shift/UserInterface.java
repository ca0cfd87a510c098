package dev.segbridge.station.shift;

import dev.segbridge.prompt.Question;
import dev.segbridge.script.Verdict;
import java.util.List;
import java.util.SortedMap;

/**
 * What an operator can see of a station, and do at it. Each action returns when the station can do
 * no more without the operator, so a shift does not depend on timing.
 */
interface UserInterface extends AutoCloseable {
  /** A verdict, as it was shown. */
  record Shown(int fixture, String serial, Verdict verdict) {}

  /** The fixture that the station asks the operator to load, or 0. */
  int announced();

  /** The open questions, by the number of the fixture that each is shown for. */
  SortedMap<Integer, Question<?>> questions();

  /** Returns the number of the fixture that is shown to have taken the scan, or 0. */
  int scan(String text) throws InterruptedException;

  /** Looks at the station after a lid has moved. It returns as {@link #scan} does. */
  int look() throws InterruptedException;

  /** Waits until this fixture's test has ended without an answer. */
  void awaitEnd(int fixture) throws InterruptedException;

  /** Answers with yes, no, abandon or a code. No and abandon may come with marked segments. */
  void answer(int fixture, String text, List<String> wrong) throws InterruptedException;

  /** Sends an answer to a question that has closed. Returns false if that is not possible now. */
  boolean answerLate(String text) throws InterruptedException;

  /** The verdicts that have appeared since the last call. */
  List<Shown> takeVerdicts();

  @Override
  void close();
}
