package dev.segbridge.camera;

import dev.segbridge.camera.shot.Doubt;
import dev.segbridge.camera.shot.Statistics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Where a unit lies in its shots, compared with the reference. It is fitted to the cells' centres.
 */
final class Pose {
  private static final double MAX_TURN_DEGREES = 25;
  private static final double MAX_SCALE = 1.3;
  private static final int TRIALS = 80;
  private static final int REFINEMENTS = 5;

  /** A centre further than this share of the glass from a rough fit is a stray. */
  private static final double ROUGH_TOLERANCE = 0.04;

  /** Centres within about this share of the glass correct each other for the lens's distortion. */
  private static final double NEIGHBOURHOOD = 0.12;

  /** Pulls the terms that too few cells leave open towards a plain shift, turn and scale. */
  private static final double STIFFNESS = 1e-4;

  private record Match(Point reference, Point unit) {}

  private final Point origin;
  private final double size;

  /** A homography for places that are measured from the origin, in units of the size. */
  private double[] terms = {1, 0, 0, 0, 1, 0, 0, 0};

  private List<Match> fitting;

  private Pose(List<Match> matches, Collection<Point> all) {
    origin =
        new Point(
            all.stream().mapToDouble(Point::x).average().orElse(0),
            all.stream().mapToDouble(Point::y).average().orElse(0));
    size = Math.max(50, 2 * all.stream().mapToDouble(origin::distance).max().orElse(0));
    fitting = matches;
  }

  /** Empty if too few cells are found where any one pose would put them. */
  static Optional<Pose> fit(Map<Integer, Point> reference, Map<Integer, Point> unit) {
    List<Match> matches = new ArrayList<>();
    reference.forEach(
        (cell, centre) ->
            Optional.ofNullable(unit.get(cell))
                .ifPresent(at -> matches.add(new Match(centre, at))));
    int needed = Math.max(Math.min(3, (reference.size() + 1) / 2), reference.size() / 4);
    if (matches.size() < needed) {
      return Optional.empty();
    }
    Pose pose = new Pose(matches, reference.values());
    pose.fitRoughly(matches);
    double[] rough = pose.terms;
    for (int round = 0; round < REFINEMENTS && pose.fitting.size() > 4; round++) {
      pose.refine(rough);
      double usual = Statistics.median(pose.fitting.stream().mapToDouble(pose::error));
      pose.fitting = pose.within(matches, Math.max(0.5, 3 * usual));
    }
    boolean exact =
        Statistics.median(pose.fitting.stream().mapToDouble(pose::error)) < 1 + pose.size / 500;
    return exact && pose.fitting.size() >= needed ? Optional.of(pose) : Optional.empty();
  }

  /** Finds the shift, turn and scale, given by two cells, that suits the most others. */
  private void fitRoughly(List<Match> matches) {
    Random random = new Random(0);
    double[] best = terms;
    double least = Double.MAX_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      terms =
          through(
              matches.get(random.nextInt(matches.size())),
              matches.get(random.nextInt(matches.size())));
      double cost =
          matches.stream().mapToDouble(at -> Math.min(error(at), ROUGH_TOLERANCE * size)).sum();
      if (cost < least) {
        least = cost;
        best = terms;
      }
    }
    terms = best;
    fitting = within(matches, ROUGH_TOLERANCE * size);
  }

  private double[] through(Match one, Match other) {
    Point from = other.reference().minus(one.reference());
    Point to = other.unit().minus(one.unit());
    double square = from.x() * from.x() + from.y() * from.y();
    double cos = square == 0 ? 1 : (from.x() * to.x() + from.y() * to.y()) / square;
    double sin = square == 0 ? 0 : (from.x() * to.y() - from.y() * to.x()) / square;
    Point start = scaled(one.reference());
    Point end = scaled(one.unit());
    double right = end.x() - cos * start.x() + sin * start.y();
    double down = end.y() - sin * start.x() - cos * start.y();
    return new double[] {cos, -sin, right, sin, cos, down, 0, 0};
  }

  private void refine(double[] rough) {
    LeastSquares equations = new LeastSquares(rough, STIFFNESS);
    for (Match match : fitting) {
      double x = scaled(match.reference()).x();
      double y = scaled(match.reference()).y();
      Point to = scaled(match.unit());
      equations.add(to.x(), x, y, 1, 0, 0, 0, -x * to.x(), -y * to.x());
      equations.add(to.y(), 0, 0, 0, x, y, 1, -x * to.y(), -y * to.y());
    }
    terms = equations.solve();
  }

  private List<Match> within(List<Match> matches, double pixels) {
    return matches.stream().filter(match -> error(match) <= pixels).toList();
  }

  private double error(Match match) {
    return project(match.reference()).distance(match.unit());
  }

  private Point scaled(Point place) {
    return new Point((place.x() - origin.x()) / size, (place.y() - origin.y()) / size);
  }

  private Point project(Point place) {
    Point at = scaled(place);
    double scale = size / (terms[6] * at.x() + terms[7] * at.y() + 1);
    return new Point(
        origin.x() + scale * (terms[0] * at.x() + terms[1] * at.y() + terms[2]),
        origin.y() + scale * (terms[3] * at.x() + terms[4] * at.y() + terms[5]));
  }

  /** Where the places of each blob lie on this unit. */
  Readings.Placement placement(Patches patches) {
    Map<Patches.Blob, Point> corrections = new HashMap<>();
    return (blob, place) ->
        project(place)
            .minus(corrections.computeIfAbsent(blob, key -> overshoot(patches.centre(key))));
  }

  /** By how much the homography misses the cells around this place. */
  private Point overshoot(Point place) {
    double x = 0;
    double y = 0;
    double weights = 1;
    for (Match match : fitting) {
      double distance = match.reference().distance(place) / (NEIGHBOURHOOD * size);
      double weight = Math.exp(-distance * distance);
      Point miss = project(match.reference()).minus(match.unit());
      x += weight * miss.x();
      y += weight * miss.y();
      weights += weight;
    }
    return new Point(x / weights, y / weights);
  }

  /** Why this pose is too far from the reference's, if it is. */
  Optional<Doubt> doubt() {
    double turn = Math.abs(Math.toDegrees(Math.atan2(terms[3] - terms[1], terms[0] + terms[4])));
    double scale = Math.sqrt(Math.max(0, terms[0] * terms[4] - terms[1] * terms[3]));
    if (turn > 180 - MAX_TURN_DEGREES) {
      return Optional.of(Doubt.UPSIDE_DOWN);
    }
    return turn <= MAX_TURN_DEGREES && scale <= MAX_SCALE && scale >= 1 / MAX_SCALE
        ? Optional.empty()
        : Optional.of(Doubt.MOVED);
  }
}
