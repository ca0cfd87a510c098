package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.shot.Doubt;
import dev.segbridge.camera.shot.PanelPictures;
import dev.segbridge.camera.shot.Series;
import dev.segbridge.camera.shot.Timing;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.inspect.Diagnosis;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks at one unit until it is sure, or until looking again cannot help. */
final class Examination {
  /** How many frames a shot has. An LED's scan makes its frames differ, so it gets more. */
  private static final int LED_FRAMES = 4;

  private static final int LCD_FRAMES = 2;

  /** For each look, how many times as long as in the reference a picture may take to arrive. */
  private static final List<Integer> PATIENCE = List.of(1, 2, 6);

  /** Good segments of two units differ by this sigma at most. More means uneven light. */
  private static final double MAX_SPREAD = 0.13;

  /** The last series of shots, and what it shows. */
  record Result(Series series, Sighting sighting) {
    List<FaultFinder.Fault> faults() {
      return sighting instanceof Sighting.Clear clear ? clear.faults() : List.of();
    }
  }

  private final Camera camera;
  private final PanelPictures pictures;
  private final Panel panel;
  private final Baseline baseline;
  private final Limits limits;
  private final Random random;

  Examination(
      Camera camera,
      PanelPictures pictures,
      Panel panel,
      Baseline baseline,
      Limits limits,
      Random random) {
    this.camera = camera;
    this.pictures = pictures;
    this.panel = panel;
    this.baseline = baseline;
    this.limits = limits;
    this.random = random;
  }

  /**
   * Shows the coded pictures, in a new order for each look.
   *
   * @param usersPicture the cells that the user's picture should light, if it is that picture which
   *     is to be judged
   */
  Result run(Optional<Set<Cell>> usersPicture) throws InterruptedException {
    List<Runnable> all = new ArrayList<>(baseline.codes().shownOn(pictures));
    usersPicture.ifPresent(lit -> all.add(pictures::showUsersPicture));
    pictures.level(baseline.level());
    pictures.wake();
    Set<Cell> suspected = Set.of();
    for (int look = 0; ; ) {
      Result result = look(all, look);
      Doubt doubt;
      if (result.sighting() instanceof Sighting.Clear clear) {
        List<FaultFinder.Fault> faults =
            usersPicture
                .map(lit -> FaultFinder.inExtraShot(baseline, clear, lit))
                .orElse(clear.faults());
        Set<Cell> wrong =
            faults.stream().map(at -> at.finding().cell()).collect(Collectors.toSet());
        boolean uneven = isUneven(clear);
        boolean plain =
            faults.isEmpty() || (isPlain(clear.faults()) && clear.faults().containsAll(faults));
        if (!uneven && (plain || wrong.equals(suspected))) {
          return new Result(
              result.series(),
              new Sighting.Clear(clear.placement(), clear.levels(), clear.quality(), faults));
        }
        suspected = wrong;
        doubt = uneven ? Doubt.UNEVEN : Doubt.UNSTEADY;
      } else {
        doubt = ((Sighting.Unclear) result.sighting()).doubt();
      }
      if ((doubt == Doubt.CLIPPED || doubt == Doubt.GLARE) && pictures.level() > 0) {
        pictures.level(pictures.level() - 1);
      } else if (++look == (doubt.mayBeTiming() ? PATIENCE.size() : 2)) {
        return new Result(result.series(), new Sighting.Unclear(doubt));
      }
    }
  }

  private Result look(List<Runnable> all, int look) throws InterruptedException {
    List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    Collections.shuffle(order, random);
    Timing timing = look == 0 ? baseline.timing() : baseline.timing().slowed(PATIENCE.get(look));
    int frames = (pictures.levels() > 0 ? LED_FRAMES : LCD_FRAMES) * (look == 0 ? 1 : 2);
    Series series = Series.take(camera, timing, all, order, frames);
    return new Result(series, Sighting.of(baseline, series.shots(), order, limits));
  }

  /** Whether the good segments differ so much that a dim one cannot be told from them. */
  private boolean isUneven(Sighting.Clear clear) {
    double allowed = (1 - limits.minBrightness()) / (1 - Limits.DEFAULT.minBrightness());
    return clear.quality().spread() > MAX_SPREAD * Math.max(1, allowed);
  }

  /**
   * Whether one look is enough for these faults. A frame that is torn or out of place looks like a
   * short, but hardly ever like one between two drive lines.
   */
  private boolean isPlain(List<FaultFinder.Fault> faults) {
    return faults.stream().noneMatch(fault -> fault.finding().kind() == Finding.Kind.SHORTED)
        || Diagnosis.fitsOneDefect(panel, observations(baseline, faults));
  }

  /** What a person would have reported for each of the coded pictures. */
  static List<Diagnosis.Observation> observations(
      Baseline baseline, List<FaultFinder.Fault> faults) {
    List<Set<Cell>> lit = baseline.codes().litCells();
    return IntStream.range(0, lit.size())
        .mapToObj(
            picture ->
                new Diagnosis.Observation(
                    lit.get(picture),
                    faults.stream()
                        .filter(fault -> fault.wrongPictures().test(picture))
                        .map(fault -> fault.finding().cell())
                        .collect(Collectors.toSet())))
        .toList();
  }
}
