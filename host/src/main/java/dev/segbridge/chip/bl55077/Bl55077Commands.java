package dev.segbridge.chip.bl55077;

import static dev.segbridge.chip.bl55077.Bl55077Settings.ALTERNATE;
import static dev.segbridge.chip.bl55077.Bl55077Settings.BIAS;
import static dev.segbridge.chip.bl55077.Bl55077Settings.BLINK;
import static dev.segbridge.chip.bl55077.Bl55077Settings.INPUT_BANK;
import static dev.segbridge.chip.bl55077.Bl55077Settings.MUX;
import static dev.segbridge.chip.bl55077.Bl55077Settings.OUTPUT_BANK;
import static dev.segbridge.chip.bl55077.Bl55077Settings.POWER_SAVE;

import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;

/** The six commands (datasheet, figure 5), without their continuation bit. */
final class Bl55077Commands {
  static final int CONTINUE = 0x80;
  static final int LOAD_DATA_POINTER = 0x00;
  static final int MODE_SET = 0x40;
  static final int DEVICE_SELECT = 0x60;
  static final int WAKE = 0x68;
  static final int SLEEP = 0x6C;
  static final int BLINK_SET = 0x70;
  static final int BANK_SELECT = 0x78;
  static final int FIRST_UNDEFINED = 0x7C;

  // Fields of MODE SET. Both mode bits clear is 1:4.
  static final int LOW_POWER = 0x10;
  static final int ENABLE = 0x08;
  static final int HALF_BIAS = 0x04;
  static final int MODE_BITS = 0x03;

  private Bl55077Commands() {}

  static boolean isModeSet(int code) {
    return (code & 0x60) == MODE_SET;
  }

  static int modeSet(Settings settings) {
    return MODE_SET
        | (settings.get(POWER_SAVE) ? LOW_POWER : 0)
        | (settings.get(Setting.DISPLAY) ? ENABLE : 0)
        | (settings.get(BIAS) == Bl55077.Bias.HALF ? HALF_BIAS : 0)
        | (settings.get(MUX) & MODE_BITS);
  }

  static int blink(Settings settings) {
    int rate =
        switch (settings.get(BLINK)) {
          case OFF -> 0;
          case TWO_HERTZ -> 1;
          case ONE_HERTZ -> 2;
          case HALF_HERTZ -> 3;
        };
    return BLINK_SET | (settings.get(ALTERNATE) ? 4 : 0) | rate;
  }

  static int bankSelect(Settings settings) {
    return BANK_SELECT | settings.get(INPUT_BANK) << 1 | settings.get(OUTPUT_BANK);
  }
}
