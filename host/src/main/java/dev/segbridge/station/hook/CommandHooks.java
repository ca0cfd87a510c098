package dev.segbridge.station.hook;

import dev.segbridge.station.AttemptJson;
import dev.segbridge.station.Backlog;
import dev.segbridge.station.UnitHooks;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.record.Sample;
import dev.segbridge.station.record.UnitLabel;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the user's commands before and after each unit. */
public final class CommandHooks implements UnitHooks, AutoCloseable {
  private final Optional<ExternalCommand> before;
  private final Optional<AfterSender> sender;

  /** Starts at once on the records that an earlier run left for {@code after}. */
  public CommandHooks(
      Optional<ExternalCommand> before,
      Optional<ExternalCommand> after,
      RecordStore store,
      Consumer<Backlog> backlogs,
      Consumer<String> notes) {
    this.before = before;
    sender = after.map(command -> new AfterSender(command, store, backlogs, notes));
  }

  @Override
  public Optional<String> refusal(UnitLabel label, Sample sample, Attempt.Origin origin)
      throws InterruptedException {
    return before.isEmpty()
        ? Optional.empty()
        : before
            .get()
            .run("--before", AttemptJson.ofUnit(label, sample, origin))
            .map(ExternalCommand.Failure::message);
  }

  @Override
  public void stored(Attempt attempt) {
    sender.ifPresent(AfterSender::stored);
  }

  /** Waits for the backlog, for as long as it gets shorter. No unit may be under test. */
  public void drain() throws InterruptedException {
    if (sender.isPresent()) {
      sender.get().drain();
    }
  }

  @Override
  public void close() {
    sender.ifPresent(AfterSender::close);
  }
}
