package dev.segbridge.chip.fzh1691;

import dev.segbridge.chip.driver.Acknowledging;
import dev.segbridge.chip.driver.Batch;
import dev.segbridge.chip.driver.Bus;
import dev.segbridge.chip.driver.CommandEffect;
import dev.segbridge.chip.driver.Driver;
import dev.segbridge.chip.driver.RamCache;
import dev.segbridge.chip.driver.TwoWireFormat;
import dev.segbridge.chip.fzh1691.Fzh1691.Bias;
import dev.segbridge.chip.fzh1691.Fzh1691.Inversion;
import dev.segbridge.chip.fzh1691.Fzh1691.Voltage;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.protocol.Clocking;
import dev.segbridge.protocol.PinProgram;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** FZH1691 datasheet, sections 5 and 6. */
final class Fzh1691Driver extends Driver implements Acknowledging {
  static final Setting<Bias> BIAS =
      new Setting<>("bias", Bias.THIRD).value(Bias.HALF, "1/2", "2").value(Bias.THIRD, "1/3", "3");
  static final Setting<Inversion> INVERSION =
      new Setting<>("waveform", Inversion.FRAME)
          .value(Inversion.LINE, "line")
          .value(Inversion.FRAME, "frame")
          .alias("inversion");
  static final Setting<Voltage> VOLTAGE =
      new Setting<>("voltage", Voltage.V3_0)
          .value(Voltage.V2_7, "2.7", "2.7V")
          .value(Voltage.V2_8, "2.8", "2.8V")
          .value(Voltage.V2_9, "2.9", "2.9V")
          .value(Voltage.V3_0, "3.0", "3.0V", "3", "3V")
          .value(Voltage.V3_1, "3.1", "3.1V")
          .value(Voltage.V3_2, "3.2", "3.2V")
          .value(Voltage.V3_3, "3.3", "3.3V")
          .value(Voltage.V5_0, "5.0", "5.0V", "5", "5V");
  static final Setting<Boolean> STANDBY = Setting.onOff("standby", false).alias("sleep");

  static final int RATED_HERTZ = 12_000;

  private static final TwoWireFormat FORMAT = new TwoWireFormat(false, Clocking.Ack.WHILE_LOW);
  private static final int TEST = 0x40;
  private static final int RUN = 0x20;
  private static final int FRAME = 0x10;
  private static final int HALF_BIAS = 0x08;
  private static final int DATA = 0xC0;

  /** The address counter has five bits, though RAM ends at 0x11. */
  private static final int ADDRESSES = 32;

  private static final int LONGEST_WRITE = 2 * ADDRESSES;

  Fzh1691Driver(Bus bus, Settings settings) {
    super(bus, settings, 18, 8);
  }

  @Override
  protected int position(Cell cell) {
    return 4 * cell.seg() + cell.com();
  }

  @Override
  protected void idle(PinProgram.Builder program) {
    int half = bus.halfPeriodNanos(RATED_HERTZ);
    FORMAT.idle(program, half, half);
  }

  @Override
  protected void flush(Batch batch) {
    flushWords(batch, 11, 9);
  }

  @Override
  protected void checkWrite(int address, int[] data) {
    RamCache.requireWidth(data, 8);
    ram.requireRange(address, 1);
    if (data.length < 1 || data.length > LONGEST_WRITE) {
      throw new InputException(
          "A write takes 1 to " + LONGEST_WRITE + " bytes, not " + data.length + ".");
    }
  }

  @Override
  protected void writeRam(Batch batch, int address, int[] data) {
    transfer(batch, prefixed(DATA | address, data));
    for (int i = 0; i < data.length; i++) {
      int target = (address + i) % ADDRESSES;
      if (target < ram.size()) {
        ram.store(target, 0xFF, data[i]);
      }
    }
  }

  @Override
  protected void update(Batch batch, @Nullable Settings before, Runnable sendRam) {
    sendRam.run();
    if (before == null || control(before) != control(settings())) {
      transfer(batch, control(settings()));
    }
  }

  @Override
  public void ping() {
    transact(batch -> transfer(batch, DATA));
  }

  @Override
  public Map<String, Integer> commands() {
    Map<String, Integer> table = new LinkedHashMap<>();
    table.put("run", control(settings()) | RUN);
    table.put("standby", control(settings()) & ~RUN);
    table.put("test", control(settings()) | TEST);
    return table;
  }

  @Override
  protected CommandEffect effectOf(int code) {
    if (code >= 0x80) {
      return code >= DATA && code < DATA + ram.size()
          ? CommandEffect.ORDINARY
          : CommandEffect.UNDEFINED;
    }
    if ((code & TEST) != 0) {
      return CommandEffect.TEST_MODE;
    }
    return (code & RUN) != 0 ? CommandEffect.TURNS_DISPLAY_ON : CommandEffect.ORDINARY;
  }

  @Override
  protected Optional<String> warningOf(int code) {
    return code < 0x80 && (code & 7) == 7 ? fiveVoltWarning(settings()) : Optional.empty();
  }

  /** The warning for selecting 5 V; empty if the panel file says that the glass takes it. */
  static Optional<String> fiveVoltWarning(Settings settings) {
    return settings.declared(VOLTAGE) == Voltage.V5_0
        ? Optional.empty()
        : Optional.of(
            "The drive voltage is set to 5 V, which harms a 3 V glass. If this glass is made for 5 V, put `voltage: 5.0` under `settings` in its panel file.");
  }

  @Override
  protected void sendCommands(Batch batch, int[] codes) {
    for (int code : codes) {
      transfer(batch, code);
    }
  }

  /** Standby is the chip's only way to blank its glass. */
  private static int control(Settings settings) {
    int voltage =
        switch (settings.get(VOLTAGE)) {
          case V2_7 -> 0;
          case V2_8 -> 1;
          case V2_9 -> 2;
          case V3_0 -> 3;
          case V3_1 -> 4;
          case V3_2 -> 5;
          case V3_3 -> 6;
          case V5_0 -> 7;
        };
    return (settings.get(Setting.DISPLAY) && !settings.get(STANDBY) ? RUN : 0)
        | (settings.get(INVERSION) == Inversion.FRAME ? FRAME : 0)
        | (settings.get(BIAS) == Bias.HALF ? HALF_BIAS : 0)
        | voltage;
  }

  private void transfer(Batch batch, int... bytes) {
    FORMAT.transfer(
        batch,
        bus.halfPeriodNanos(RATED_HERTZ),
        bytes,
        index ->
            "Check the chip's supply, SCL and SDA and their pull-ups, or try a slower --clock.");
  }
}
