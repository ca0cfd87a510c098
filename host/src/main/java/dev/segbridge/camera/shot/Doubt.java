package dev.segbridge.camera.shot;

import dev.segbridge.camera.frame.CameraException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Why a camera can give no verdict, or can learn nothing, with the remedy. */
public enum Doubt {
  DARK(
      "Nothing lights in the camera's view. Check that the unit is in view, and check the chip's"
          + " supply and wires."),
  COVERED("The camera's picture is blank. Uncover the lens, and light the bench."),
  FROZEN("The camera's picture is frozen: it repeats one frame. Restart the camera or its app."),
  UNSTEADY(
      "The panel's picture does not become steady. Bands or flicker are the usual cause: choose a"
          + " longer exposure, keep the unit still, and close other programs that use the camera."),
  OUT_OF_STEP(
      "The frames do not show the pictures that were sent: they are late or frozen, or show another"
          + " unit. Check the camera and its connection. If it has changed, run `panel learn` again."),
  SLOW(
      "The glass settles more slowly, or the frames come later, than in the reference. Let a cold"
          + " LCD warm up, or run `panel learn` again."),
  BANDS(
      "Bands or flicker make the segments' brightness uneven. Choose a longer exposure, and use"
          + " steady light."),
  CLIPPED(
      "Lit segments clip the camera's range, even at the chip's lowest brightness. Lower the"
          + " exposure, light the bench more, or put a grey filter before the lens."),
  GLARE(
      "Glare turns a part of the glass white. Move the lamp, tilt the camera, or lower the"
          + " exposure."),
  BLURRED(
      "The picture is more blurred than the reference. Focus the camera, clean its lens, and keep"
          + " the unit still."),
  OUT_OF_VIEW("A part of the glass is out of view. Move the unit to the middle of the picture."),
  UPSIDE_DOWN("The unit is upside down. Turn it round."),
  MOVED(
      "The unit is turned, or nearer or further than in the reference. Seat it properly. If the"
          + " camera has moved, run `panel learn` again."),
  RESIZED(
      "The camera's pictures have another size than the reference. Set the old size, or run `panel"
          + " learn` again."),
  FAINT(
      "The whole unit is much fainter than the reference. Check the unit's supply, the light and the exposure."),
  UNEVEN(
      "The segments differ from the reference in a way that no fault explains. Clean the glass, and"
          + " remove any shadow. If the light has changed, run `panel learn` again with a good unit."),
  NEAR_LIMIT(
      "This is too near the limit for brightness or missing area to decide. Clean the glass and test again, or have a person look."),
  MERGED(
      "Some lit areas follow no single cell, because of bands, glow, blur, movement or a short. Focus the camera, choose a long exposure with a low gain, and keep the scene still. Learn only from a good unit.");

  /** In a blank picture, the light of the blocks spans less than this. */
  private static final double BLANK_RANGE = 0.004;

  private final String message;

  Doubt(String message) {
    this.message = message;
  }

  public String message() {
    return message;
  }

  /** Whether frames that are late, or a glass that is slow, can be the real cause. */
  public boolean mayBeTiming() {
    return this == DARK
        || this == OUT_OF_STEP
        || this == SLOW
        || this == UNSTEADY
        || this == MERGED;
  }

  public CameraException refusal() {
    return new CameraException(message);
  }

  /** Tells a dark unit from a covered or frozen camera, by the shots of different pictures. */
  public static Doubt whyNothingSwitches(List<Shot> shots) {
    float[] blocks = Exposure.blocks(shots.get(0));
    double[] light = IntStream.range(0, blocks.length).mapToDouble(at -> blocks[at]).toArray();
    double darkest = Statistics.quantile(Arrays.stream(light), 0.01);
    double brightest = Statistics.quantile(Arrays.stream(light), 0.99);
    if (darkest > 0.9) {
      return GLARE;
    }
    if (brightest - darkest < Math.max(BLANK_RANGE, 0.1 * brightest)) {
      return COVERED;
    }
    return anyRepeats(shots) ? FROZEN : DARK;
  }

  /** Whether the shots of two different pictures hold the very same frame. */
  public static boolean anyRepeats(List<Shot> shots) {
    return IntStream.range(0, shots.size())
        .anyMatch(one -> shots.subList(0, one).stream().anyMatch(shots.get(one)::repeats));
  }
}
