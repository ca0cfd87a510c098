package dev.segbridge.camera.sim;

import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.panel.Panel;
import dev.segbridge.session.GlassView;
import dev.segbridge.session.Session;
import dev.segbridge.text.Places;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A webcam that looks at the model of a session's unit. Its clock moves only when frames are taken.
 * It notes what the glass shows whenever that clock is read or a frame is taken. Each {@link
 * Session#restart} puts another unit under it.
 */
public final class SimulatedCamera implements Camera {
  /** How many frames that have arrived can still be taken. */
  private static final int KEPT_FRAMES = 8;

  /** Under the condition `late`, the delay changes after this many frames. */
  private static final int FRAMES_A_DELAY = 12;

  /** Past this many frames, the automatic exposure has forgotten what came before. */
  private static final int LONGEST_CATCH_UP = 600;

  private final Session session;
  private final String name;
  private final Conditions conditions;
  private final Glass glass;
  private final Faults faults;
  private final AutoExposure exposure;
  private final Shutter shutter;
  private final Supplier<Sensor> sensor;
  private final long periodNanos;

  /** What the glass has shown, oldest first, as far back as a frame may still need it. */
  private final List<GlassState> states = new ArrayList<>();

  /** The JPEGs of the frames on their way, by the number of the frame in which each was exposed. */
  private final NavigableMap<Long, Supplier<byte[]>> exposed = new TreeMap<>();

  private final Deque<CameraFrame> arrived = new ArrayDeque<>();
  private long frameNumber;
  private @Nullable Supplier<byte[]> frozen;
  private int sceneUnit;
  private Supplier<Scene> scene;
  private long liveViews;

  /** Looks at the glass of the panel with which the session began. */
  public SimulatedCamera(Session session, String conditions) {
    this(session, conditions, session.setup().panel());
  }

  /** Looks at the glass of {@code truePanel}, whatever panel the session believes that it has. */
  public SimulatedCamera(Session session, String conditions, Panel truePanel) {
    this.session = session;
    name = conditions.isBlank() ? "sim" : "sim:" + conditions;
    this.conditions = Places.get(name, () -> Conditions.parse(conditions));
    glass = new Glass(truePanel);
    faults = session.setup().faults().orElse(Faults.NONE);
    exposure = new AutoExposure(glass, this.conditions);
    shutter = new Shutter(glass, this.conditions, exposure);
    sensor = new Lazy<>(() -> new Sensor(glass, this.conditions));
    periodNanos = Math.round(1e9 / this.conditions.get(Condition.FPS));
    GlassView view = session.view(glass.cells());
    sceneUnit = view.unitNumber();
    scene = newScene(sceneUnit);
    states.add(settled(view));
    for (long number = -longestDelay(); number <= 0; number++) {
      expose(number);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public synchronized long nanoTime() {
    noteGlass();
    return frameNumber * periodNanos;
  }

  @Override
  public synchronized CameraFrame frameAfter(long nanos) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    noteGlass();
    for (CameraFrame frame : arrived) {
      if (frame.arrivalNanos() > nanos) {
        return frame;
      }
    }
    long wanted = Math.max(frameNumber, nanos / periodNanos) + 1;
    frameNumber = Math.max(frameNumber, wanted - LONGEST_CATCH_UP);
    while (frameNumber < wanted) {
      expose(++frameNumber);
      deliver();
    }
    return arrived.getLast();
  }

  /** The glass as it is now, settled and with no delay. It changes nothing that a frame shows. */
  @Override
  public synchronized Optional<CameraFrame> latest() {
    GlassState state = settled(session.view(glass.cells()));
    long number = frameNumber + liveViews++;
    Supplier<byte[]> jpeg =
        frozen != null
            ? frozen
            : picture(List.of(state), number, exposure.settledGain(state, seconds(number)));
    return Optional.of(frame(jpeg));
  }

  @Override
  public void close() {}

  private double seconds(long number) {
    return number * periodNanos / 1e9;
  }

  private long longestDelay() {
    return (long) conditions.get(Condition.DELAY) + (long) conditions.get(Condition.LATE);
  }

  private Supplier<Scene> newScene(int unitNumber) {
    return new Lazy<>(() -> new Scene(glass, conditions, faults, unitNumber));
  }

  private GlassState settled(GlassView view) {
    if (view.unitNumber() != sceneUnit) {
      sceneUnit = view.unitNumber();
      scene = newScene(sceneUnit);
    }
    return new GlassState(
        seconds(frameNumber), view, scene, glass, conditions.seconds(Condition.RESPONSE));
  }

  private void noteGlass() {
    GlassView view = session.view(glass.cells());
    GlassState last = states.get(states.size() - 1);
    if (!view.equals(last.view)) {
      GlassState next = settled(view);
      if (view.unitNumber() == last.view.unitNumber()) {
        next.follow(last);
      }
      // A state that lasted no time is in no frame.
      if (states.size() > 1 && last.since == next.since) {
        states.remove(states.size() - 1);
      }
      states.add(next);
    }
  }

  /** Exposes the frame whose last row closes at the time of this frame number. */
  private void expose(long number) {
    double end = seconds(number);
    while (states.size() > 1 && states.get(1).since <= end - shutter.duration()) {
      states.remove(0);
    }
    GlassState last = states.get(states.size() - 1);
    List<GlassState> ofOneUnit =
        states.stream().filter(state -> state.view.unitNumber() == last.view.unitNumber()).toList();
    exposed.put(number, picture(ofOneUnit, number, exposure.next(last, end)));
  }

  private Supplier<byte[]> picture(List<GlassState> shown, long number, double gain) {
    return new Lazy<>(
        () -> {
          Scene unit = shown.get(0).scene.get();
          double end = seconds(number);
          byte[] rgb =
              sensor
                  .get()
                  .read(
                      unit.room,
                      shutter.collect(unit, shown, end),
                      shutter.flicker(end),
                      gain,
                      conditions.random(Condition.SEED, "frame", number));
          return SimulatedFrame.encode(
              rgb, conditions.width(), conditions.height(), conditions.share(Condition.QUALITY));
        });
  }

  /** When the delay grows, a picture is repeated. When it shrinks, pictures are lost. */
  private void deliver() {
    long extra =
        conditions
            .random(Condition.SEED, "late", frameNumber / FRAMES_A_DELAY)
            .nextLong((long) conditions.get(Condition.LATE) + 1);
    long due = frameNumber - (long) conditions.get(Condition.DELAY) - extra;
    Long newestDue = exposed.floorKey(due);
    if (newestDue != null) {
      exposed.headMap(newestDue).clear();
    }
    Supplier<byte[]> jpeg = exposed.firstEntry().getValue();
    if (frozen == null && frameNumber > conditions.get(Condition.FROZEN)) {
      frozen = jpeg;
    }
    arrived.addLast(frame(frozen == null ? jpeg : frozen));
    if (arrived.size() > KEPT_FRAMES) {
      arrived.removeFirst();
    }
  }

  private CameraFrame frame(Supplier<byte[]> jpeg) {
    return new SimulatedFrame(
        frameNumber * periodNanos, jpeg, conditions.width(), conditions.height());
  }
}
