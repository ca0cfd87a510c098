package dev.segbridge.web;

import dev.segbridge.error.InputException;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.Reply;
import dev.segbridge.prompt.UndoRequest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts one fixture's questions to the operator's page. The open question is kept here, so reloading
 * the page does not lose it.
 */
public final class PagePrompter implements Prompter {
  /**
   * An answer names its question's id, so a late or repeated answer cannot reach the next question.
   */
  public record Open<T>(long id, Question<T> question, CompletableFuture<T> meaning) {
    private void accept(Reply reply) {
      meaning.complete(question.reader().apply(reply));
    }
  }

  private final LongSupplier ids;
  private final Runnable onChange;
  private final Supplier<?> currentTest;
  private @Nullable Open<?> open;
  private String key = "";

  /** A test that was abandoned with marks. Those were its last answer, so it gets no more. */
  private @Nullable Object abandonedTest;

  /** {@code currentTest} gives a value that stays equal during a test, and differs for the next. */
  public PagePrompter(LongSupplier ids, Runnable onChange, Supplier<?> currentTest) {
    this.currentTest = currentTest;
    this.ids = ids;
    this.onChange = onChange;
  }

  @Override
  public <T> T ask(Question<T> question) throws InterruptedException {
    requireNotAbandoned();
    Open<T> asked = new Open<>(ids.getAsLong(), question, new CompletableFuture<>());
    synchronized (this) {
      open = asked;
    }
    onChange.run();
    try {
      return asked.meaning().get();
    } catch (ExecutionException noReply) {
      throw noReply.getCause() instanceof UndoRequest ? new UndoRequest() : Prompter.abandoned();
    } catch (InterruptedException ended) {
      synchronized (this) {
        open = null;
      }
      onChange.run();
      throw ended;
    }
  }

  @Override
  public void requestKey(String name) {
    if (!name.isEmpty()) {
      requireNotAbandoned();
    }
    synchronized (this) {
      key = name;
    }
    onChange.run();
  }

  private synchronized void requireNotAbandoned() {
    if (abandonedTest != null && abandonedTest.equals(currentTest.get())) {
      throw Prompter.abandoned();
    }
  }

  public synchronized Optional<Open<?>> openQuestion() {
    return Optional.ofNullable(open);
  }

  /** The key that the operator must press now, or empty. */
  public synchronized String requestedKey() {
    return key;
  }

  /** Returns false if the question with this id is not open here. */
  public synchronized boolean answer(long id, String text, List<String> marked) {
    if (open == null || open.id() != id) {
      return false;
    }
    if (text.equals(UNDO)) {
      if (!open.question().allowsUndo()) {
        throw noAnswer();
      }
      open.meaning().completeExceptionally(new UndoRequest());
    } else if (text.equals(ABANDON)
        && open.question().kind() == Question.Kind.LOOK
        && !marked.isEmpty()) {
      Object test = currentTest.get();
      open.accept(new Reply.Marked(false, marked));
      abandonedTest = test;
    } else if (text.equals(ABANDON)) {
      open.meaning().completeExceptionally(Prompter.abandoned());
    } else {
      try {
        open.accept(reply(open.question().kind(), text, marked));
      } catch (InputException unusable) {
        throw noAnswer();
      }
    }
    open = null;
    return true;
  }

  private static Reply reply(Question.Kind kind, String text, List<String> marked) {
    if (kind != Question.Kind.LOOK) {
      return new Reply.Typed(text);
    }
    if (!text.equals("yes") && !text.equals("no")) {
      throw noAnswer();
    }
    return new Reply.Marked(text.equals("yes"), marked);
  }

  private static InputException noAnswer() {
    return new InputException("That is no answer to this question.");
  }
}
