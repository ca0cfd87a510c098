package dev.segbridge.script;

import dev.segbridge.chip.ChipType;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What steps act on and report to, and what one step leaves for the next. */
public final class StepContext {
  private final Session session;
  private final StepListener listener;
  private final @Nullable Operator operator;
  private final Set<String> judges = new TreeSet<>();
  private List<TestPattern.Picture> pattern = List.of();
  private boolean lookComesNext;
  private boolean verified;

  /** With no operator, as in a rehearsal, a check is examined but nobody is asked or waited for. */
  public StepContext(Session session, StepListener listener, @Nullable Operator operator) {
    this.session = session;
    this.listener = listener;
    this.operator = operator;
  }

  Session session() {
    return session;
  }

  StepListener listener() {
    return listener;
  }

  Optional<Operator> operator() {
    return Optional.ofNullable(operator);
  }

  ChipType chip() {
    return session.panel().chip();
  }

  void pictureChanged() {
    pattern = List.of();
    listener.picture(session, "");
  }

  /** The pictures of the pattern that the panel is showing, if it is. */
  List<TestPattern.Picture> pattern() {
    return pattern;
  }

  void pattern(List<TestPattern.Picture> pictures) {
    pattern = pictures;
  }

  /** If so, a pattern need not play to nobody first. */
  boolean lookComesNext() {
    return lookComesNext;
  }

  void lookComesNext(boolean comes) {
    lookComesNext = comes;
  }

  /** A check is being made. It {@code proves} something unless a dead chip would pass it. */
  void judgedBy(String judge, boolean proves) {
    judges.add(judge);
    verified |= proves;
  }

  /** Who has judged since the last call. */
  String takeJudges() {
    String all = String.join("+", judges);
    judges.clear();
    return all;
  }

  boolean verified() {
    return verified;
  }
}
