package dev.segbridge.chip.fm1906;

import dev.segbridge.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The FM1906's command table as the datasheet prints it, and the state that the commands set. */
final class Fm1906CommandModel {

  /** X is either bit. CLR WDT comes before CLR TIMER, whose pattern also matches it. */
  private static final String TABLE =
      """
      00000000 SYS DIS
      00000001 SYS EN
      00000010 LCD OFF
      00000011 LCD ON
      00000100 TIMER DIS
      00000101 WDT DIS
      00000110 TIMER EN
      00000111 WDT EN
      00001000 TONE OFF
      00001001 TONE ON
      0000111X CLR WDT
      000011XX CLR TIMER
      000101XX XTAL 32K
      000110XX RC 256K
      000111XX EXT 256K
      001000X0 BIAS 1/2, 2 commons
      001001X0 BIAS 1/2, 3 commons
      001010X0 BIAS 1/2, 4 commons
      001000X1 BIAS 1/3, 2 commons
      001001X1 BIAS 1/3, 3 commons
      001010X1 BIAS 1/3, 4 commons
      010XXXXX TONE 4K
      011XXXXX TONE 2K
      100X0XXX IRQ DIS
      100X1XXX IRQ EN
      101XX000 F1
      101XX001 F2
      101XX010 F4
      101XX011 F8
      101XX100 F16
      101XX101 F32
      101XX110 F64
      101XX111 F128
      11100000 TEST
      11100011 NORMAL
      """;

  private static final List<String> ROWS = Names.split(TABLE, "\n");

  /**
   * The last command of each group, such as LCD ON or LCD OFF. It starts with the power-on values.
   */
  private final Map<String, String> latest = new LinkedHashMap<>();

  private final boolean hasClockPins;
  private int commons = 4;

  Fm1906CommandModel(boolean fromPowerOn, boolean hasClockPins) {
    this.hasClockPins = hasClockPins;
    latest.put("SYS", fromPowerOn ? "SYS DIS" : "SYS EN");
    latest.put("LCD", fromPowerOn ? "LCD OFF" : "LCD ON");
    latest.put("clock", "RC 256K");
  }

  /** Carries out a command and returns its name; empty if it is not in the table. */
  Optional<String> execute(int code) {
    for (String row : ROWS) {
      boolean matches = true;
      for (int i = 0; i < 8; i++) {
        matches &= row.charAt(i) == 'X' || row.charAt(i) - '0' == (code >> (7 - i) & 1);
      }
      if (matches) {
        remember(row.substring(9));
        return Optional.of(row.substring(9));
      }
    }
    return Optional.empty();
  }

  private void remember(String name) {
    String word = Names.split(name, " ").get(0);
    switch (word) {
      case "CLR" -> {}
      case "XTAL", "RC", "EXT" -> latest.put("clock", name);
      case "TEST", "NORMAL" -> latest.put("test", name);
      case "TONE" -> latest.put(name.endsWith("K") ? "pitch" : word, name);
      case "BIAS" -> {
        commons = name.charAt("BIAS 1/3, ".length()) - '0';
        latest.put(word, name);
      }
      default -> latest.put(word.startsWith("F") ? "time base" : word, name);
    }
  }

  int commons() {
    return commons;
  }

  boolean hasClock() {
    return hasClockPins || latest.containsValue("RC 256K");
  }

  boolean drivesGlass() {
    return latest.containsValue("SYS EN") && latest.containsValue("LCD ON") && hasClock();
  }

  @Override
  public String toString() {
    return String.join("; ", latest.values());
  }
}
