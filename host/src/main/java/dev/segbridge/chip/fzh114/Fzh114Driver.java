package dev.segbridge.chip.fzh114;

import dev.segbridge.chip.driver.Batch;
import dev.segbridge.chip.driver.Bus;
import dev.segbridge.chip.driver.CommandEffect;
import dev.segbridge.chip.driver.Driver;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** FZH114 datasheet, "function description" and "application information". */
final class Fzh114Driver extends Driver {
  static final Setting<Integer> DUTY = Setting.range("brightness", 0, 15, 8).alias("duty");
  static final Setting<Integer> CURRENT = Setting.range("current", 1, 8, 4);
  static final Setting<Integer> GRIDS =
      new Setting<>("layout", 5).value(5, "8x5", "5").value(6, "7x6", "6").alias("grids");
  static final Setting<Boolean> FIXED =
      new Setting<>("addressing", false).value(false, "auto").value(true, "fixed");

  private static final int SDA = 0;
  private static final int ADDRESS = 0x08;
  private static final int CONTROL = 0x18;
  private static final int BIT_NANOS = 52_000;

  /**
   * An idle time of more than 3 ms ends a frame. The extra time allows for a slow oscillator in the
   * chip.
   */
  private static final int GAP_NANOS = 3_200_000;

  Fzh114Driver(Bus bus, Settings settings) {
    super(bus, settings, 6, 8);
  }

  @Override
  protected int position(Cell cell) {
    return 8 * (cell.com() - 1) + cell.seg() - 1;
  }

  @Override
  protected void idle(PinProgram.Builder program) {
    program.drive(SDA, Level.HIGH).hold(GAP_NANOS);
  }

  @Override
  protected void flush(Batch batch) {
    flushWords(batch, setting(FIXED) ? 0 : 11 + GAP_NANOS / BIT_NANOS, 11);
  }

  @Override
  protected void writeRam(Batch batch, int grid, int[] data) {
    if (setting(FIXED)) {
      for (int i = 0; i < data.length; i++) {
        frame(batch, address(grid + i), data[i]);
      }
    } else {
      frame(batch, prefixed(address(grid), data));
    }
    ram.storeWords(grid, data);
  }

  @Override
  protected void update(Batch batch, @Nullable Settings before, Runnable sendRam) {
    sendRam.run();
    if (before == null || control(before) != control(settings())) {
      frame(batch, CONTROL, control(settings()));
    }
  }

  /** A code is the byte that follows the control command. */
  @Override
  public Map<String, Integer> commands() {
    Map<String, Integer> table = new LinkedHashMap<>();
    table.put("display-off", control(settings().with(Setting.DISPLAY, false)));
    table.put("display-on", control(settings().with(Setting.DISPLAY, true)));
    return table;
  }

  @Override
  protected CommandEffect effectOf(int code) {
    return code >> 4 == 0 ? CommandEffect.ORDINARY : CommandEffect.TURNS_DISPLAY_ON;
  }

  @Override
  protected void sendCommands(Batch batch, int[] codes) {
    for (int code : codes) {
      frame(batch, CONTROL, code);
    }
  }

  private static int address(int grid) {
    return reversed(grid, 3) << 5 | ADDRESS;
  }

  /** Both fields are sent with their bits reversed (datasheet, "display control adjustment"). */
  private static int control(Settings settings) {
    int duty = settings.get(Setting.DISPLAY) ? settings.get(DUTY) : 0;
    return reversed(duty, 4) << 4
        | reversed(settings.get(CURRENT) - 1, 3) << 1
        | (settings.get(GRIDS) - 5);
  }

  private static int reversed(int value, int bits) {
    return Integer.reverse(value) >>> (Integer.SIZE - bits);
  }

  private static void frame(Batch batch, int... bytes) {
    Op characters = new Op.Uart(SDA, false, Op.Uart.Parity.ODD, BIT_NANOS, Bits.lsbFirst(8, bytes));
    batch.program().add(characters).hold(GAP_NANOS).mayPause();
  }
}
