package dev.segbridge.station;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Version;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.script.FixtureCamera;
import dev.segbridge.script.RunResult;
import dev.segbridge.script.Runner;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.StepListener;
import dev.segbridge.script.StepResult;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.session.StartLevel;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordStore;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Tests units on one bridge. It has its own thread, so a bridge that hangs does not delay the
 * others.
 */
final class Fixture {
  /** How often an idle fixture checks its bridge, or tries to open it again. */
  private static final long IDLE_MILLIS = 1_000;

  private record Order(UnitStatus unit, String operator, String shift, SwapGuard guard) {}

  private final Station station;
  private final int number;
  private final String name;
  private final RecordStore store;
  private final Prompter prompter;
  private final UnitHooks hooks;
  private final Session session;
  private final Optional<FixtureCamera> camera;
  private final String scriptHash;
  private final String panelHash;
  private final Thread thread;
  private final StartPoller startPoller;

  /** The guard of the last unit that was given. */
  private volatile SwapGuard guard;

  /** An earlier program may have left POWER on. */
  private boolean powerLeftOn;

  /** An empty entry ends the thread. */
  private final BlockingQueue<Optional<Order>> orders = new LinkedBlockingQueue<>();

  Fixture(
      Station station,
      FixtureStatus status,
      RecordStore store,
      Prompter prompter,
      UnitHooks hooks) {
    this.station = station;
    this.store = store;
    this.prompter = prompter;
    this.hooks = hooks;
    number = status.number();
    name = status.name();
    Setup setup = station.setup().fixtures().get(number - 1);
    scriptHash = store.keep(station.setup().script().text());
    panelHash = store.keep(PanelWriter.write(setup.panel()));
    session = Session.of(setup);
    camera =
        station.setup().cameras().stream()
            .skip(number - 1)
            .findFirst()
            .map(named -> new FixtureCamera(named, session));
    startPoller = new StartPoller(station, number, session);
    guard = new SwapGuard(prompter);
    powerLeftOn = setup.wiring().power().isPresent();
    thread = new Thread(this::run, "fixture " + number);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
    startPoller.start();
  }

  void give(UnitStatus unit, String operator, String shift) {
    guard = new SwapGuard(prompter);
    orders.add(Optional.of(new Order(unit, operator, shift, guard)));
  }

  void startChangedInTest(StartLevel level) {
    guard.startChanged(level);
  }

  void stop(boolean interrupt) {
    orders.add(Optional.empty());
    if (interrupt) {
      thread.interrupt();
    }
  }

  void awaitEnd(long deadlineNanos) throws InterruptedException {
    TimeUnit.NANOSECONDS.timedJoin(thread, deadlineNanos - System.nanoTime());
  }

  private void run() {
    try (session;
        startPoller) {
      checkIdle();
      while (true) {
        Optional<Order> order = orders.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
        if (order == null) {
          checkIdle();
        } else if (order.isEmpty()) {
          return;
        } else {
          admit(order.get());
        }
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      station.halt(failure);
    } finally {
      camera.ifPresent(FixtureCamera::close);
    }
  }

  /** The newest frame of the fixture's camera. Any thread may call this, and it never waits. */
  Optional<CameraFrame> latestFrame() {
    return camera.flatMap(FixtureCamera::latest);
  }

  private void checkIdle() throws InterruptedException {
    String offline = tryBridge(this::checkIdleBridge);
    if (offline.isEmpty() && camera.isPresent()) {
      try {
        camera.get().require();
      } catch (CameraException away) {
        offline = String.valueOf(away.getMessage());
      }
    }
    station.connectionChecked(number, offline);
  }

  /** It moves no pin, unless POWER has been left on. */
  private void checkIdleBridge() {
    session.requireBridge();
    if (powerLeftOn || session.mayBePowered()) {
      session.releaseWires();
      powerLeftOn = false;
    }
  }

  /** Returns why the bridge failed, or an empty text. */
  private static String tryBridge(Runnable operation) {
    try {
      operation.run();
      return "";
    } catch (BridgeException | InputException away) {
      return String.valueOf(away.getMessage());
    }
  }

  private void admit(Order order) throws InterruptedException {
    StationSetup setup = station.setup();
    Attempt.Origin origin =
        new Attempt.Origin(
            setup.station(),
            name,
            order.operator(),
            order.shift(),
            session.setup().bridge().simulated(),
            Version.current(),
            setup.scriptName(),
            scriptHash,
            session.setup().panel().name(),
            panelHash);
    Optional<String> refusal = hooks.refusal(order.unit().label(), order.unit().sample(), origin);
    if (refusal.isPresent()) {
      station.refused(number, refusal.get());
    } else {
      test(store.begin(order.unit().label(), order.unit().sample(), origin), order.guard());
    }
  }

  private void test(RecordStore.Begun begun, SwapGuard swaps) {
    station.begun(number, begun.earlier());
    session.restart();
    if (session.isConnected()) {
      // If the bridge was reset since the last unit, that must not give this unit an ERROR.
      tryBridge(session::requireBridge);
    }
    LinkCounters before = session.counters();
    session.precondition(swaps::check);
    RunResult steps = runScript(begun, swaps);
    session.precondition(() -> {});
    startPoller.pollBeforeVerdict();
    RunResult result = swaps.applyTo(steps);
    LinkCounters link = session.counters().since(before);
    // The verdict stands if the bridge fails now, because the test has ended.
    String offline =
        session.isConnected() || session.mayBePowered()
            ? tryBridge(session::releaseWires)
            : lastMessage(result);
    if (offline.isEmpty()) {
      offline = camera.map(FixtureCamera::problem).orElse("");
    }
    Attempt attempt = store.finish(begun, result, session.firmware(), link);
    hooks.stored(attempt);
    station.connectionChecked(number, offline);
    station.finished(number, attempt);
  }

  private static String lastMessage(RunResult result) {
    return result.steps().stream()
        .map(StepResult::message)
        .filter(message -> !message.isEmpty())
        .reduce((earlier, later) -> later)
        .orElse("");
  }

  private RunResult runScript(RecordStore.Begun begun, SwapGuard swaps) {
    FailureReporter reporter =
        new FailureReporter(
            swaps,
            step -> {
              store.failed(begun, step, session.firmware());
              station.failed(number, step);
            });
    return Runner.run(
            station.setup().script(),
            new StepContext(session, StepListener.SILENT, reporter).with(camera),
            station.setup().rules().failFast(),
            reporter::stepEnded)
        .keepingFailure();
  }
}
