package dev.segbridge.station;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Version;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.Script;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.StepListener;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.record.Sample;
import dev.segbridge.station.record.UnitLabel;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/**
 * Tests units on one bridge. It has its own thread, so a bridge that hangs does not delay the
 * others.
 */
final class Fixture implements Runnable {
  /** How often an idle fixture checks on its bridge, or tries to get it back. */
  private static final long IDLE_SECONDS = 1;

  private static final String STOP = "";

  private final Station station;
  private final int index;
  private final Script script;
  private final RecordStore store;
  private final Attempt.Origin origin;
  private final Session session;
  private final Prompter operator;
  private final BlockingQueue<String> serials = new LinkedBlockingQueue<>();

  Fixture(Station station, int index, StationSetup job, RecordStore store, Prompter operator) {
    this.station = station;
    this.index = index;
    this.script = job.script();
    this.store = store;
    this.operator = operator;
    Setup setup = job.fixtures().get(index);
    origin =
        new Attempt.Origin(
            job.station(),
            (index + 1) + " " + Names.printable(setup.bridge().text()),
            job.operator(),
            "",
            setup.bridge().simulated(),
            Version.current(),
            job.scriptName(),
            store.keep(script.text()),
            setup.panel().name(),
            store.keep(PanelWriter.write(setup.panel())));
    session = Session.of(setup);
  }

  void give(String serial) {
    serials.add(serial);
  }

  void stop() {
    serials.add(STOP);
  }

  @Override
  public void run() {
    try (session) {
      station.update(index, checkBridge());
      while (true) {
        String serial = serials.poll(IDLE_SECONDS, TimeUnit.SECONDS);
        if (serial == null) {
          station.update(index, checkBridge());
        } else if (serial.equals(STOP)) {
          return;
        } else {
          test(serial);
        }
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      station.halt(failure);
    }
  }

  private UnaryOperator<FixtureStatus> checkBridge() {
    try {
      session.requireBridge();
      return status -> status.withOffline("");
    } catch (BridgeException | InputException away) {
      return status -> status.withOffline(String.valueOf(away.getMessage()));
    }
  }

  /** The verdict stands if this fails, because the test has ended. It returns why it failed. */
  private Optional<String> releaseWires() {
    try {
      session.releaseWires();
      return Optional.empty();
    } catch (BridgeException away) {
      return Optional.ofNullable(away.getMessage());
    }
  }

  private void test(String serial) {
    RecordStore.Begun begun = store.begin(new UnitLabel("", "", serial), Sample.NONE, origin);
    station.begun(index, begun);
    session.restart();
    if (session.isConnected()) {
      // If the bridge was reset since the last unit, that must not give this unit an ERROR.
      checkBridge();
    }
    LinkCounters before = session.counters();
    RunResult result =
        Runner.run(script, new StepContext(session, StepListener.SILENT, operator), step -> {})
            .keepingFailure();
    LinkCounters link = session.counters().since(before);
    Optional<String> offline = session.isConnected() ? releaseWires() : Optional.empty();
    Attempt unit = store.finish(begun, result, session.firmware(), link);
    station.finished(index, unit, session.isConnected() ? "" : offline.orElse(unit.explanation()));
    if (result.steps().stream().anyMatch(step -> step.verdict() == Verdict.ABORTED)) {
      stop();
    }
  }
}
