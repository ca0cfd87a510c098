package dev.segbridge.camera.shot;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.CameraFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Measures the stream's delay and the glass's settling, by switching between two pictures. */
public final class TimingMeter {
  /** How long each picture is watched, in milliseconds. The long watch is for a slow set-up. */
  private static final List<Integer> WATCHES = List.of(1200, 5000);

  private static final int MIN_FRAMES = 8;
  private static final int END_FRAMES = 3;

  /** The frames that arrived after one picture was sent. */
  private record Watch(long begun, long sent, List<CameraFrame> frames) {}

  private final Camera camera;
  private Doubt doubt = Doubt.DARK;

  private TimingMeter(Camera camera) {
    this.camera = camera;
  }

  /** Throws a {@link CameraException} if the frames do not follow the two pictures. */
  public static Timing measure(Camera camera, Runnable one, Runnable other)
      throws InterruptedException {
    TimingMeter meter = new TimingMeter(camera);
    for (int millis : WATCHES) {
      long nanos = TimeUnit.MILLISECONDS.toNanos(millis);
      Optional<Timing> timing =
          meter.compare(
              meter.watch(one, nanos), meter.watch(other, nanos), meter.watch(one, nanos));
      if (timing.isPresent()) {
        return timing.get();
      }
    }
    throw meter.doubt.refusal();
  }

  private Watch watch(Runnable picture, long nanos) throws InterruptedException {
    long arrival = camera.frameAfter(camera.nanoTime()).arrivalNanos();
    long begun = camera.nanoTime();
    picture.run();
    Watch watch = new Watch(begun, camera.nanoTime(), new ArrayList<>());
    while (arrival < watch.sent() + nanos || watch.frames().size() < MIN_FRAMES) {
      CameraFrame frame = camera.frameAfter(arrival);
      watch.frames().add(frame);
      arrival = frame.arrivalNanos();
    }
    return watch;
  }

  private Optional<Timing> compare(Watch first, Watch there, Watch back) {
    List<Shot> ends = List.of(end(first), end(there), end(back));
    ends.forEach(shot -> shot.requireSizeOf(ends.get(0)));
    float[] one = Exposure.blocks(ends.get(0));
    float[] other = equalised(one, ends.get(1));
    float[] again = equalised(one, ends.get(2));
    // What changed and came back is the panel. What did not come back is noise.
    double[] change = new double[one.length];
    Arrays.setAll(
        change, at -> Math.min(Math.abs(other[at] - one[at]), Math.abs(other[at] - again[at])));
    double strongest = Statistics.quantile(Arrays.stream(change), 1 - 2.0 / change.length);
    int[] switching =
        IntStream.range(0, change.length).filter(at -> change[at] > 0.4 * strongest).toArray();
    double noise =
        Statistics.quantile(
            IntStream.range(0, one.length).mapToDouble(at -> Math.abs(again[at] - one[at])), 0.9);
    if (switching.length == 0 || strongest < 4 * noise) {
      doubt = Doubt.whyNothingSwitches(ends);
      return Optional.empty();
    }
    doubt = Doubt.UNSTEADY;
    // With a delay that is longer than the watch, the first picture does not come back.
    long strays =
        IntStream.range(0, one.length)
            .filter(at -> Math.abs(again[at] - one[at]) > 0.4 * strongest)
            .count();
    if (strays > switching.length / 2) {
      return Optional.empty();
    }
    Optional<Timing> rise = step(there, one, other, switching);
    Optional<Timing> fall = step(back, other, again, switching);
    if (rise.isEmpty() || fall.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Timing(
            Math.max(rise.get().period(), fall.get().period()),
            Math.min(rise.get().unchanged(), fall.get().unchanged()),
            Math.max(rise.get().settled(), fall.get().settled())));
  }

  private static Shot end(Watch watch) {
    List<CameraFrame> frames = watch.frames();
    Shot shot = new Shot(frames.get(frames.size() - 1).image());
    for (int back = 2; back <= END_FRAMES; back++) {
      shot.add(frames.get(frames.size() - back).image());
    }
    return shot;
  }

  private static float[] equalised(float[] base, Shot shot) {
    float[] blocks = Exposure.blocks(shot);
    if (blocks.length != base.length) {
      throw Shot.sizeChanged();
    }
    float gain = (float) Exposure.gain(base, blocks);
    for (int at = 0; at < blocks.length; at++) {
      blocks[at] /= gain;
    }
    return blocks;
  }

  /** The timing of one change. It is empty unless the change ends well within the watch. */
  private static Optional<Timing> step(Watch watch, float[] from, float[] to, int[] switching) {
    List<CameraFrame> frames = watch.frames();
    long period =
        (long)
            Statistics.median(
                IntStream.range(1, frames.size())
                    .mapToDouble(
                        at -> frames.get(at).arrivalNanos() - frames.get(at - 1).arrivalNanos()));
    long unchanged = 0;
    for (CameraFrame frame : frames.subList(0, frames.size() * 2 / 3)) {
      Progress progress =
          Progress.of(from, equalised(from, new Shot(frame.image())), to, switching);
      if (progress.isUnchanged()) {
        unchanged = Math.max(0, frame.arrivalNanos() - watch.begun());
      } else if (progress.isSettled(
          frame.arrivalNanos() - watch.begun() - unchanged < 2.5 * period)) {
        long settled = Math.max(unchanged + period, frame.arrivalNanos() - watch.sent());
        return Optional.of(new Timing(Math.max(1, period), unchanged, settled));
      }
    }
    return Optional.empty();
  }
}
