package dev.segbridge.chip.fzh181;

import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.ClockChecker;
import dev.segbridge.chip.model.KeypadModel;
import dev.segbridge.chip.model.LedDrive;
import dev.segbridge.chip.model.Limit;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.model.Ram;
import dev.segbridge.chip.model.WordBuffer;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** An FZH181 at its pins. */
final class Fzh181Model extends ChipModel implements KeypadModel {
  private static final int STB = 0;
  private static final int CLK = 1;
  private static final int DIO = 2;

  private static final Limit STROBE_WIDTH = new Limit("STB high time", 1_000);
  private static final Limit CLOCK_TO_STROBE = new Limit("CLK rise to STB rise", 1_000);
  private static final Limit KEY_WAIT = new Limit("the wait before key data", 1_000);
  private static final int[] SIXTEENTHS = {1, 2, 4, 10, 11, 12, 13, 14};

  /** A key scan takes two display cycles of 8 x 500 us (section 9). */
  private static final long SCAN_NANOS = 8_000_000;

  private final ClockChecker clock;
  private final WordBuffer bytes = new WordBuffer();
  private final int[] keysDown = new int[5];

  /** The keys as the last complete scan found them. */
  private final int[] keyBytes = new int[5];

  private long scans;
  private boolean selected;
  private long selectedAt;
  private long deselectedAt = ModelLog.LONG_AGO;
  private int bits;
  private int shifted;
  private boolean answering;
  private boolean pulling;

  private int grids = 7;
  private boolean gridsKnown;
  private boolean fixedAddress;
  private boolean readMode;
  private int address;
  private int level;

  Fzh181Model(ModelLog log) {
    super(log, Ram.map(14, 8, Fzh181Model::cellAt));
    clock = new ClockChecker(log, "CLK", "DIO", new ClockChecker.Limits(400, 400, 1_000, 100, 100));
    gridsKnown = log.fromPowerOn();
  }

  private static Cell cellAt(int address, int bit) {
    int seg = address % 2 == 0 ? 1 + bit : 9 + bit;
    return seg == 11 || seg > 14 ? Ram.NO_CELL : new Cell(seg, 1 + address / 2);
  }

  @Override
  protected void begin(long time, int levels) {
    if (!bit(levels, STB)) {
      beganInMidFrame(time);
    }
  }

  /** Edges in the same sample are handled in the order in which a driver makes them. */
  @Override
  protected void edge(long time, int changed, int levels) {
    if (bit(changed, STB) && !bit(levels, STB)) {
      select(time);
    }
    if (bit(changed, DIO) && !answering) {
      clock.dataChange(time);
    }
    if (bit(changed, CLK) && selected) {
      if (bit(levels, CLK)) {
        clockRise(time, bit(levels, DIO));
      } else {
        clockFall(time);
      }
    }
    if (bit(changed, STB) && bit(levels, STB)) {
      if (selected) {
        log.check(CLOCK_TO_STROBE, time, time - clock.lastRise());
        if (bits != 0) {
          malformed(
              "partial byte",
              time,
              "STB rises after " + Names.count(bits, "bit") + " of a byte, which is lost");
        }
        deselect();
      }
      deselectedAt = time;
    }
  }

  @Override
  public void advance(long time) {
    if (time / SCAN_NANOS > scans && !answering) {
      scans = time / SCAN_NANOS;
      System.arraycopy(keysDown, 0, keyBytes, 0, keyBytes.length);
    }
  }

  private void select(long time) {
    log.check(STROBE_WIDTH, time, time - deselectedAt);
    clock.restart();
    bytes.clear();
    selected = true;
    selectedAt = time;
    bits = 0;
    shifted = 0;
  }

  private void deselect() {
    if (bytes.count() > 0) {
      log.transaction(selectedAt, bytes.hex(2), meaning());
    }
    selected = false;
    answering = false;
    pulling = false;
  }

  private void clockFall(long time) {
    if (answering) {
      int index = bytes.count() - 1;
      if (index == 0 && bits == 0) {
        log.check(KEY_WAIT, time, time - clock.lastRise());
      }
      pulling = index < keyBytes.length && !bit(keyBytes[index], bits);
    }
    clock.fall(time);
  }

  private void clockRise(long time, boolean data) {
    clock.rise(time, !answering);
    shifted |= (data ? 1 : 0) << bits;
    if (++bits == 8) {
      bytes.add(shifted);
      if (bytes.count() == 1) {
        command(time, shifted);
      } else if (answering) {
        keyByte(time, shifted);
      } else {
        data(time, shifted);
      }
      bits = 0;
      shifted = 0;
    }
  }

  private void command(long time, int code) {
    switch (code >> 6) {
      case 0b00 -> {
        if (gridsKnown && grids != 4 + code % 4) {
          setDisplayOn(time, false);
        }
        grids = 4 + code % 4;
        gridsKnown = true;
      }
      case 0b01 -> {
        if (bit(code, 0)) {
          malformed("data command", time, "data command " + Hex.bytes(code) + " is not allowed");
        }
        if (bit(code, 3)) {
          testMode(time);
        }
        readMode = bit(code, 1);
        answering = readMode;
        if (answering && log.fromPowerOn() && time < SCAN_NANOS) {
          log.warning(
              "early keys",
              time,
              () -> "keys are read before the first scan has ended, so none can be seen");
        }
        fixedAddress = bit(code, 2);
      }
      case 0b10 -> {
        level = code % 8;
        setDisplayOn(time, bit(code, 3));
      }
      default -> address = code % 16;
    }
  }

  private void keyByte(long time, int value) {
    if (bytes.count() > 6) {
      malformed("long read", time, "more than five key bytes are read");
    } else if ((value & 0b1110_0100) != 0) {
      log.warning(
          "key bits",
          time,
          () -> "key byte " + Hex.bytes(value) + " has impossible bits: DIO is floating");
    }
  }

  private void data(long time, int value) {
    if (bytes.get(0) >> 6 != 0b11) {
      log.warning(
          "surplus",
          time,
          () -> "bytes follow a command that takes none; STB must rise between commands");
    } else if (readMode) {
      log.warning(
          "read mode",
          time,
          () -> "data is ignored, since the last data command chose key reading");
    } else if (address >= ram.size()) {
      log.warning("address", time, () -> "data past address 0D is ignored");
    } else {
      ram.storeWord(address, value);
      address += fixedAddress ? 0 : 1;
    }
  }

  private String meaning() {
    int code = bytes.get(0);
    return switch (code >> 6) {
      case 0b00 -> "display mode: " + mode();
      case 0b01 ->
          (bit(code, 3) ? "test mode, " : "")
              + (readMode ? "read keys: " + keysRead() : "data command: write, " + addressing());
      case 0b10 -> "display control: " + control();
      default ->
          "address " + Hex.bytes(code % 16) + ": write " + Names.count(bytes.count() - 1L, "byte");
    };
  }

  private String keysRead() {
    StringJoiner names = new StringJoiner(" ").setEmptyValue("none");
    for (int ks = 1; ks <= Math.min(10, 2 * (bytes.count() - 1)); ks++) {
      for (int k = 1; k <= 2; k++) {
        if (bit(bytes.get((ks + 1) / 2), keyBit(k, ks))) {
          names.add("K" + k + "/KS" + ks);
        }
      }
    }
    return names.toString();
  }

  private static int keyBit(int k, int ks) {
    return (ks % 2 == 1 ? 0 : 3) + k - 1;
  }

  @Override
  public void setKey(String name, boolean down) {
    int ks = Integer.parseInt(name.substring("K1/KS".length()));
    int mask = 1 << keyBit(name.charAt(1) - '0', ks);
    keysDown[(ks - 1) / 2] = (keysDown[(ks - 1) / 2] & ~mask) | (down ? mask : 0);
  }

  @Override
  public OptionalInt activeCommons() {
    return OptionalInt.of(grids);
  }

  @Override
  public Optional<LedDrive> ledDrive() {
    return Optional.of(new LedDrive(grids, SIXTEENTHS[level] / 16.0, 1));
  }

  private String mode() {
    return grids + " grids x " + (17 - grids) + " segments";
  }

  private String addressing() {
    return fixedAddress ? "fixed address" : "auto-increment";
  }

  private String control() {
    return (isDisplayOn() ? "on" : "off") + ", pulse width " + SIXTEENTHS[level] + "/16";
  }

  @Override
  public String state() {
    return "display " + control() + ", " + mode() + ", " + addressing();
  }

  @Override
  protected boolean scanned(Cell cell) {
    // Until the capture sets the mode, a shared pin may be a segment line or a grid.
    return !gridsKnown || (cell.com() <= grids && (cell.seg() < 12 || 19 - cell.seg() > grids));
  }

  @Override
  public int pulledLow() {
    return pulling ? 1 << DIO : 0;
  }

  @Override
  public void finish(long time) {
    if (selected) {
      endedInMidFrame(time);
      deselect();
    }
  }
}
