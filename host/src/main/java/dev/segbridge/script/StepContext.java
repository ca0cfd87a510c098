package dev.segbridge.script;

import dev.segbridge.chip.ChipType;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.OperatorJudge;
import dev.segbridge.panel.TestPattern;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a step acts on and reports to, and what it leaves for the next step. */
public final class StepContext {
  private final Session session;
  private final StepListener listener;
  private final @Nullable Prompter prompter;
  private final @Nullable Judge judge;
  private final Set<String> judgeNames = new TreeSet<>();
  private final List<Attachment> attachments = new ArrayList<>();
  private List<TestPattern.Picture> pattern = List.of();
  private boolean nextStepShowsPattern;
  private boolean verified;

  /** For steps that a person attends. The person is also the judge. */
  public StepContext(Session session, StepListener listener, Prompter prompter) {
    this(session, listener, prompter, new OperatorJudge(prompter));
  }

  /**
   * For steps that nobody attends. A check validates its arguments, but asks and waits for nothing.
   */
  public StepContext(Session session, StepListener listener) {
    this(session, listener, null, null);
  }

  public StepContext(
      Session session, StepListener listener, @Nullable Prompter prompter, @Nullable Judge judge) {
    this.session = session;
    this.listener = listener;
    this.prompter = prompter;
    this.judge = judge;
  }

  Session session() {
    return session;
  }

  StepListener listener() {
    return listener;
  }

  Optional<Prompter> prompter() {
    return Optional.ofNullable(prompter);
  }

  Optional<Judge> judge() {
    return Optional.ofNullable(judge);
  }

  ChipType chip() {
    return session.panel().chip();
  }

  void pictureChanged() {
    pattern = List.of();
    listener.picture(session, "");
  }

  /**
   * The pictures of the pattern that is on the panel. It is empty if the panel shows something
   * else.
   */
  List<TestPattern.Picture> pattern() {
    return pattern;
  }

  void pattern(List<TestPattern.Picture> pictures) {
    pattern = pictures;
  }

  /** `ask look` shows each picture itself, so the pattern before it does not play them. */
  boolean nextStepShowsPattern() {
    return nextStepShowsPattern;
  }

  void nextStepShowsPattern(boolean shows) {
    nextStepShowsPattern = shows;
  }

  /** Notes that a check is being made. {@code verifies} is false if a dead chip would pass it. */
  void judgedBy(String name, boolean verifies) {
    judgeNames.add(name);
    verified |= verifies;
  }

  /** The names of all who have judged since the last call, such as "chip+operator". */
  String takeJudges() {
    String all = String.join("+", judgeNames);
    judgeNames.clear();
    return all;
  }

  void attach(List<Attachment> evidence) {
    attachments.addAll(evidence);
  }

  /** The attachments since the last call. */
  List<Attachment> takeAttachments() {
    List<Attachment> all = List.copyOf(attachments);
    attachments.clear();
    return all;
  }

  /** Whether any check so far would have failed with a dead chip. */
  boolean verified() {
    return verified;
  }
}
