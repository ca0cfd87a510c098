package dev.segbridge.camera.sim;

import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.panel.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * One unit under the camera, with its pose, blur and lighting worked out once. All values are
 * linear light, where 1 is the sensor's white at the exposure for a blank glass.
 */
final class Scene {
  /** How much light an LCD's blank glass returns, and the share of it that a segment takes away. */
  static final double LCD_BACKGROUND = 0.4;

  static final double LCD_CONTRAST = 0.7;

  private static final double TABLE = 0.16;
  private static final double BOARD = 0.05;
  private static final double BEZEL = 0.025;
  private static final double LED_FACE = 0.015;
  private static final double SOLDER = 0.35;
  private static final double DUST = 0.12;

  // These lengths are in the units of the glass, where a digit's bar is 12 wide.
  private static final double BEZEL_WIDTH = 9;
  private static final double BOARD_WIDTH = 34;
  private static final double HALO_SIGMA = 9;
  private static final double SHADOW_DISTANCE = 4;
  private static final double SHADE_WIDTH = 16;

  /** The room's light, which has the room's colour. */
  final Patch room;

  /** The light that has the display's colour, while nothing is lit. */
  final Patch display;

  /** What each element of the glass adds to {@link #display} when it is fully on. */
  final List<Patch> elements = new ArrayList<>();

  private final Glass glass;
  private final Conditions conditions;
  private final Pose pose;
  private final double blur;

  Scene(Glass glass, Conditions conditions, Faults faults, int unitNumber) {
    this.glass = glass;
    this.conditions = conditions;
    Function<String, SplittableRandom> random =
        purpose -> conditions.random(Condition.SEED, purpose, unitNumber);
    pose = new Pose(glass, conditions, random.apply("pose"));
    blur = conditions.get(Condition.BLUR);
    Patch window = Patch.covering(pose.window(0));
    Patch blurredWindow = window.blurred(blur);
    room = surroundings(blurredWindow);
    display = new Patch(0, 0, conditions.width(), conditions.height());

    // The lighting also dims LEDs here, as a lens's darker corners do.
    Patch lighting = lighting();
    Patch transmitted = lighting.moved(0, 0);
    addDust(transmitted, random.apply("dust"));
    if (!glass.isLed()) {
      addShade(transmitted, window, blurredWindow);
      display.add(blurredWindow, LCD_BACKGROUND);
      display.multiply(transmitted);
    }
    addElements(faults, transmitted, random.apply("segments"));
    room.multiply(lighting);
    addGlare(random.apply("glare"));
  }

  /** A table with a grain, a circuit board with solder joints, and the bezel. */
  private Patch surroundings(Patch window) {
    Patch picture =
        Patch.product(
            conditions.width(),
            conditions.height(),
            x -> TABLE * (1 + 0.05 * Math.sin(x / 47.0)),
            y -> 1 + 0.06 * Math.sin(y / 3.1) * Math.sin(y / 17.0));
    picture.paint(Patch.covering(pose.window(BOARD_WIDTH)).blurred(blur), BOARD);
    Outline.Bounds open = glass.window();
    for (double x = open.left() + 10; x < open.left() + open.width(); x += 28) {
      double[] joint = pose.place(x, open.top() + open.height() + 0.65 * BOARD_WIDTH);
      picture.paint(disc(joint, 4 * pose.scale()), SOLDER);
    }
    picture.paint(Patch.covering(pose.window(BEZEL_WIDTH)).blurred(blur), BEZEL);
    picture.paint(window, LED_FACE);
    return picture;
  }

  private Patch disc(double[] centre, double radius) {
    List<double[]> corners =
        IconShapes.disc(radius, radius, radius)
            .points()
            .map(at -> new double[] {centre[0] + at.x() - radius, centre[1] + at.y() - radius})
            .toList();
    return Patch.covering(List.of(corners)).blurred(blur);
  }

  /**
   * It falls off from a place that the bench selects. The loss is reached within the glass's span.
   */
  private Patch lighting() {
    SplittableRandom random = conditions.random(Condition.BENCH, "lighting", 0);
    double peakX = random.nextDouble(0.1, 0.9);
    double peakY = random.nextDouble(0.2, 0.8);
    double uneven = conditions.share(Condition.UNEVEN);
    double reach = Math.max(peakX - 0.1, 0.9 - peakX);
    DoubleUnaryOperator falloff = distance -> Math.pow(1 - uneven, distance * distance);
    return Patch.product(
        conditions.width(),
        conditions.height(),
        x -> falloff.applyAsDouble(((double) x / conditions.width() - peakX) / reach),
        y ->
            (1 + uneven / 3)
                * falloff.applyAsDouble(((double) y / conditions.height() - peakY) / 0.8));
  }

  private double[] somewhereOnGlass(SplittableRandom random) {
    Outline.Bounds open = glass.window();
    return pose.place(
        open.left() + open.width() * random.nextDouble(),
        open.top() + open.height() * random.nextDouble());
  }

  /** A speck hides the display behind it, and scatters the room's light. */
  private void addDust(Patch transmitted, SplittableRandom random) {
    for (int i = 0; i < conditions.get(Condition.DUST); i++) {
      Patch speck = disc(somewhereOnGlass(random), random.nextDouble(0.6, 1.8));
      transmitted.paint(speck, 0.2);
      room.paint(speck, DUST);
    }
  }

  /** The bezel shades the window's upper and left edges. */
  private void addShade(Patch transmitted, Patch window, Patch blurredWindow) {
    double width = SHADE_WIDTH * pose.scale();
    Patch shade = Patch.product(conditions.width(), conditions.height(), x -> 1, y -> 1);
    shade.paint(blurredWindow, 1 - conditions.share(Condition.SHADE));
    shade.paint(
        window.moved((int) (width / 2), (int) width).blurred(Math.hypot(blur, width / 2)), 1);
    transmitted.multiply(shade);
  }

  private void addElements(Faults faults, Patch transmitted, SplittableRandom random) {
    double unit = Math.exp(conditions.share(Condition.UNITS) * random.nextGaussian());
    double ghost = conditions.share(Condition.GHOST) * random.nextDouble(0.5, 1);
    for (Glass.Element element : glass.elements()) {
      double strength =
          Math.max(0, unit * (1 + conditions.share(Condition.SEGMENTS) * random.nextGaussian()));
      double unlit = ghost * random.nextDouble(0.7, 1);
      // Half of all missing pieces are at an end.
      double position = Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)));
      double left = faults.dim().getOrDefault(element.cell(), 1.0);
      Patch shape = Patch.covering(pose.place(element.outline()));
      if (glass.isLed()) {
        room.add(shape.blurred(blur), conditions.share(Condition.PALE));
      }
      Double missing = faults.partial().get(element.cell());
      if (missing != null) {
        shape.erase(missing, position);
      }
      Patch light =
          glass.isLed()
              ? withHalo(shape, strength * left)
              : withShadow(shape, Math.min(0.97, LCD_CONTRAST * strength) * left);
      light.multiply(transmitted);
      if (glass.isLed()) {
        elements.add(light);
      } else {
        display.add(light, unlit);
        Patch switched = new Patch(light.left, light.top, light.width, light.height);
        switched.add(light, 1 - unlit);
        elements.add(switched);
      }
    }
  }

  private Patch withHalo(Patch shape, double strength) {
    double halo = conditions.share(Condition.HALO);
    return Patch.sum(
        shape.blurred(blur),
        strength * (1 - halo),
        shape.blurred(Math.hypot(blur, HALO_SIGMA * pose.scale())),
        strength * halo);
  }

  /** The shadow falls on the reflector behind the glass, so the segment hides a part of it. */
  private Patch withShadow(Patch shape, double contrast) {
    double distance = SHADOW_DISTANCE * pose.scale();
    Patch segment = shape.blurred(blur);
    Patch shadow =
        shape
            .moved((int) Math.ceil(distance / 2), (int) Math.ceil(distance))
            .blurred(Math.hypot(blur, distance / 2));
    shadow.paint(segment, 0);
    double depth = -LCD_BACKGROUND * contrast;
    return Patch.sum(segment, depth, shadow, depth * conditions.share(Condition.SHADOW));
  }

  private void addGlare(SplittableRandom random) {
    double[] centre = somewhereOnGlass(random);
    double sigmaX = conditions.width() * random.nextDouble(0.04, 0.1);
    double sigmaY = conditions.width() * random.nextDouble(0.04, 0.1);
    room.add(
        Patch.product(
            conditions.width(),
            conditions.height(),
            x -> bell((x - centre[0]) / sigmaX),
            y -> bell((y - centre[1]) / sigmaY)),
        conditions.share(Condition.GLARE));
  }

  /** It ends at 6 sigma, because arithmetic on the tiniest floats is slow. */
  private static double bell(double sigmas) {
    return Math.abs(sigmas) > 6 ? 0 : Math.exp(-sigmas * sigmas / 2);
  }
}
