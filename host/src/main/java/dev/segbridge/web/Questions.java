package dev.segbridge.web;

import dev.segbridge.error.InputException;
import dev.segbridge.script.Operator;
import dev.segbridge.station.Station;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;

/** The questions that are waiting for the page. They live here, so a reload loses none. */
public final class Questions {

  /** An answer names its question's id, so a late or doubled one cannot reach the next question. */
  record Pending(
      long id, boolean wantsCode, Operator.Question question, CompletableFuture<Reply> reply) {}

  record Reply(String text, List<String> wrong) {}

  private final Station station;
  private final Map<Integer, Pending> pending = new HashMap<>();
  private final Map<Integer, String> keys = new HashMap<>();
  private long lastId;

  public Questions(Station station) {
    this.station = station;
  }

  Optional<Pending> of(int fixture) {
    synchronized (station) {
      return Optional.ofNullable(pending.get(fixture));
    }
  }

  /** The key that the operator is to press now, or empty. */
  String keyFor(int fixture) {
    synchronized (station) {
      return keys.getOrDefault(fixture, "");
    }
  }

  /** False if that question is no longer open. */
  boolean answer(long id, Reply reply) {
    synchronized (station) {
      Optional<Pending> asked =
          pending.values().stream().filter(open -> open.id() == id).findFirst();
      if (asked.isEmpty()) {
        return false;
      }
      boolean understood =
          asked.get().wantsCode()
              ? !reply.text().isEmpty()
              : reply.text().equals("no")
                  || (reply.text().equals("yes") && reply.wrong().isEmpty());
      if (!(understood || reply.text().equals(Operator.ABANDON))
          || !asked.get().question().panel().elements().keySet().containsAll(reply.wrong())) {
        throw new InputException("That is no answer to this question.");
      }
      pending.values().remove(asked.get());
      return asked.get().reply().complete(reply);
    }
  }

  public Operator operator(int fixture) {
    return new Operator() {
      @Override
      public Judgement look(Question question) throws InterruptedException {
        Reply reply = ask(fixture, false, question);
        return new Judgement(
            reply.text().equals("yes"),
            reply.wrong().stream()
                .map(question.panel().elements()::get)
                .collect(Collectors.toSet()));
      }

      @Override
      public String code(Question question) throws InterruptedException {
        return ask(fixture, true, question).text();
      }

      @Override
      public void tell(String key) {
        synchronized (station) {
          keys.put(fixture, key);
          station.changed();
        }
      }
    };
  }

  private Reply ask(int fixture, boolean wantsCode, Operator.Question question)
      throws InterruptedException {
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    synchronized (station) {
      pending.put(fixture, new Pending(++lastId, wantsCode, question, reply));
      station.changed();
    }
    try {
      Reply given = reply.get();
      if (given.text().equals(Operator.ABANDON)) {
        throw Operator.abandoned();
      }
      return given;
    } catch (ExecutionException neverCompletedSo) {
      throw new IllegalStateException(neverCompletedSo);
    }
  }
}
