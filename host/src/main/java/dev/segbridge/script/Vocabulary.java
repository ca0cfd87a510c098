package dev.segbridge.script;

import java.util.List;

/** Every step. */
public final class Vocabulary {
  public static final Flag FORCE =
      new Flag(
          "--force",
          "",
          "Allow what is refused as unsafe: a test mode, a clock that is too fast or has no pin, overwriting a panel file.");

  private Vocabulary() {}

  /** The steps that are also commands. */
  public static List<StepKind> benchSteps() {
    return List.of(
        PictureSteps.SHOW,
        PictureSteps.ICON_STEP,
        PictureSteps.CLEAR,
        PictureSteps.PATTERN,
        ChipSteps.SET,
        ChipSteps.WRITE,
        ChipSteps.READ,
        ChipSteps.KEYS,
        ChipSteps.COMMAND);
  }
}
