package dev.segbridge.chip.fzh1691;

import dev.segbridge.chip.model.ClockChecker;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.model.Ram;
import dev.segbridge.chip.model.TwoWireModel;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.List;

/** An FZH1691 at its pins. */
final class Fzh1691Model extends TwoWireModel {
  private static final long PERIOD_AT_12_KHZ = 83_333;
  private static final List<String> VOLTS =
      List.of("2.7", "2.8", "2.9", "3.0", "3.1", "3.2", "3.3", "5.0");

  private int control = -1;
  private int address;

  Fzh1691Model(ModelLog log) {
    super(
        log,
        Ram.map(18, 8, (address, bit) -> new Cell(2 * address + bit / 4, bit % 4)),
        Dialect.EARLY_ACK,
        new ClockChecker.Limits(400, 400, 0, 100, 100));
  }

  @Override
  protected void onClockPeriod(long time, long period) {
    if (log.isCertainlyBelow(period, PERIOD_AT_12_KHZ)) {
      log.warning(
          "rate",
          time,
          () ->
              "SCL period is "
                  + Units.time(period)
                  + "; the datasheet guarantees only 12 kHz (83.333 us)");
    }
  }

  @Override
  protected boolean received(long time, int value) {
    if (bytes.count() > 1) {
      data(time, value);
    } else if (isDataCommand(value)) {
      address = value % 32;
    } else if (bit(value, 7)) {
      malformed("command", time, "command " + Hex.bytes(value) + " is undefined");
      return false;
    } else {
      control = value;
      if (bit(value, 6)) {
        testMode(time);
      }
      setDisplayOn(time, bit(value, 5));
    }
    return true;
  }

  private void data(long time, int value) {
    if (!isDataCommand(bytes.get(0))) {
      log.warning("surplus", time, () -> "bytes follow a command that takes none");
      return;
    }
    if (address < ram.size()) {
      ram.storeWord(address, value);
    } else {
      log.warning(
          "dummy",
          time,
          () -> "addresses 12 to 1F store nothing; after 1F the address wraps to 00");
    }
    address = (address + 1) % 32;
  }

  private static boolean isDataCommand(int value) {
    return value >> 5 == 0b110;
  }

  @Override
  protected String ended(long time) {
    int first = bytes.get(0);
    if (isDataCommand(first)) {
      return "address "
          + Hex.bytes(first % 32)
          + ": write "
          + Names.count(bytes.count() - 1L, "byte");
    }
    return bit(first, 7) ? "undefined command" : "display control: " + state();
  }

  @Override
  public String state() {
    if (control < 0) {
      return "no control command yet";
    }
    return (bit(control, 6) ? "test mode, " : "")
        + (bit(control, 5) ? "running" : "standby")
        + (bit(control, 4) ? ", FRAME" : ", LINE")
        + (bit(control, 3) ? ", 1/2 bias, " : ", 1/3 bias, ")
        + VOLTS.get(control % 8)
        + " V";
  }

  @Override
  protected boolean scanned(Cell cell) {
    return true;
  }
}
