package dev.segbridge.chip.fzh114;

import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.LedDrive;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.model.Ram;
import dev.segbridge.chip.model.WordBuffer;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** An FZH114 at its one pin. A frame takes effect only once the line has idled for over 3 ms. */
final class Fzh114Model extends ChipModel {
  private static final long NOMINAL_BIT = 52_000;
  private static final long SHORTEST_BIT = 47_000;
  private static final long LONGEST_BIT = 57_000;
  private static final long LONGEST_INNER_IDLE = 500_000;
  private static final long LATCH_IDLE = 3_000_000;
  private static final List<Integer> GRID_COMMANDS = List.of(0x08, 0x88, 0x48, 0xC8, 0x28, 0xA8);

  private final UartBurst burst = new UartBurst();

  /** A burst that starts before this time may be the tail of a frame that was not captured. */
  private long suspectUntil = ModelLog.LONG_AGO;

  private boolean sixGrids;
  private boolean layoutKnown;
  private int duty;
  private int current = 1;

  Fzh114Model(ModelLog log) {
    super(log, Ram.map(6, 8, (grid, bit) -> new Cell(bit + 1, grid + 1)));
  }

  @Override
  protected void begin(long time, int levels) {
    if (!log.fromPowerOn()) {
      suspectUntil = time + 11 * LONGEST_BIT + LONGEST_INNER_IDLE;
    }
  }

  @Override
  protected void edge(long time, int changed, int levels) {
    advance(time);
    if (burst.isFull()) {
      latch();
    }
    if (!burst.isEmpty() || levels == 0) {
      burst.add(time);
    }
  }

  @Override
  public void advance(long time) {
    if (!burst.isEmpty() && burst.endsHigh() && time - burst.lastEdge() > LATCH_IDLE) {
      List<UartBurst.Symbol> symbols = burst.read(bitNanos(), UartBurst.Format.ODD);
      long idle = time - symbols.get(symbols.size() - 1).end();
      if (!log.isCertainlyBelow(idle, LATCH_IDLE + 1)) {
        latch();
      }
    }
  }

  @Override
  public void finish(long time) {
    advance(time);
    if (!burst.isEmpty()) {
      List<UartBurst.Symbol> symbols = burst.read(bitNanos(), UartBurst.Format.ODD);
      if (burst.endsHigh() && symbols.get(symbols.size() - 1).parityOk()) {
        log.warning(
            "unlatched",
            time,
            () ->
                "the capture ends less than 3 ms after its last frame, which is taken as latched");
        latch();
      } else {
        endedInMidFrame(time);
        if (!isCommand(symbols.get(0).value())) {
          latch();
        }
      }
    }
  }

  /** A command starts with four low bit times, from which the chip sets its clock. */
  private long bitNanos() {
    long calibrated = burst.firstPulse() / 4;
    if (calibrated > 0 && isCommand(burst.read(calibrated, UartBurst.Format.ODD).get(0).value())) {
      return calibrated;
    }
    long single = burst.singleBit();
    boolean nominal = single == 0 || burst.readsCleanly(NOMINAL_BIT, UartBurst.Format.ODD);
    return nominal && (single == 0 || single >= SHORTEST_BIT / 2)
        ? NOMINAL_BIT
        : Math.max(1, single);
  }

  private static boolean isCommand(int value) {
    return value % 16 == 8;
  }

  private void latch() {
    long start = burst.start();
    long bit = bitNanos();
    List<UartBurst.Symbol> symbols = burst.read(bit, UartBurst.Format.ODD);
    boolean wellFormed = burst.readsCleanly(bit, UartBurst.Format.ODD);
    WordBuffer bytes = new WordBuffer();
    symbols.forEach(symbol -> bytes.add(symbol.value()));
    long slack = log.samplePeriodNanos() / 4;
    boolean inRange = bit + slack >= SHORTEST_BIT && bit - slack <= LONGEST_BIT;
    if (isTailOfAMissedFrame(bit, bytes)) {
      beganInMidFrame(start);
    } else {
      if (!inRange) {
        log.error(
            "rate",
            start,
            () ->
                "the bit time is "
                    + Units.time(bit)
                    + " ("
                    + 1_000_000_000L / bit
                    + " baud); the limits are 47 us to 57 us (19200 baud)");
      }
      if (!wellFormed) {
        malformed("character", start, characterFault(bit, symbols));
      }
      if (wellFormed && inRange) {
        burst.eachPulse(symbols, bit, this::checkPulse);
      }
      checkGaps(symbols);
      String meaning = wellFormed && inRange ? apply(start, bytes) : "unreadable frame, ignored";
      log.transaction(start, bytes.hex(2), meaning);
    }
    burst.clear();
  }

  /**
   * The end of a missed frame comes early in the capture, is short, has about the right bit rate,
   * and is not a valid frame in any format.
   */
  private boolean isTailOfAMissedFrame(long bit, WordBuffer bytes) {
    boolean startsFrame =
        bytes.count() > 1 && (GRID_COMMANDS.contains(bytes.get(0)) || bytes.get(0) == 0x18);
    return burst.start() < suspectUntil
        && burst.lastEdge() - burst.start() < 7 * (11 * LONGEST_BIT + LONGEST_INNER_IDLE)
        && burst.singleBit() >= SHORTEST_BIT / 2
        && !(startsFrame
            && Arrays.stream(UartBurst.Format.values())
                .anyMatch(format -> burst.readsCleanly(bit, format)));
  }

  private String characterFault(long bit, List<UartBurst.Symbol> symbols) {
    if (burst.readsCleanly(bit, UartBurst.Format.EVEN)) {
      return "the characters have even parity; the chip needs odd parity (8O1)";
    }
    if (burst.readsCleanly(bit, UartBurst.Format.NO_PARITY)) {
      return "the characters have no parity bit (8N1); the chip needs odd parity (8O1)";
    }
    return symbols.stream().allMatch(UartBurst.Symbol::stopOk)
        ? "a character has a bad parity bit; the chip needs odd parity (8O1)"
        : "a character has no stop bit where 8O1 with odd parity puts it";
  }

  /** A sender that times its bits in software can start at the right rate, and then drift. */
  private void checkPulse(long start, long nanos, long bits, boolean open) {
    if (log.isCertainlyBelow(nanos, bits * SHORTEST_BIT)
        || (!open && log.isCertainlyBelow(bits * LONGEST_BIT, nanos))) {
      log.error(
          "bit time",
          start,
          () ->
              "a bit inside a frame lasts "
                  + Units.time(nanos / bits)
                  + "; the limits are 47 us to 57 us");
    }
  }

  private void checkGaps(List<UartBurst.Symbol> symbols) {
    for (int i = 1; i < symbols.size(); i++) {
      long idle = symbols.get(i).start() - symbols.get(i - 1).end();
      if (log.isCertainlyBelow(LONGEST_INNER_IDLE, idle)) {
        log.error(
            "gap",
            symbols.get(i).start(),
            () ->
                "an idle gap of "
                    + Units.time(idle)
                    + " is ambiguous; the limits are at most 500 us inside a frame and more than 3 ms after it");
      }
    }
  }

  private String apply(long time, WordBuffer bytes) {
    int command = bytes.get(0);
    int grid = GRID_COMMANDS.indexOf(command);
    if (command == 0x18 && bytes.count() >= 2) {
      if (bytes.count() > 2) {
        log.warning("long control", time, () -> "bytes after the control byte are ignored");
      }
      int control = bytes.get(1);
      duty = reversedField(control, 7, 4);
      current = 1 + reversedField(control, 3, 3);
      sixGrids = bit(control, 0);
      layoutKnown = true;
      setDisplayOn(time, duty > 0);
      return "display control: " + state();
    }
    if (grid < 0) {
      malformed(
          "command",
          time,
          command == 0x18
              ? "the control command comes without its byte"
              : Hex.bytes(command) + " is neither an address nor the control command");
      return "invalid frame, ignored";
    }
    int stored = Math.min(bytes.count() - 1, ram.size() - grid);
    for (int i = 0; i < stored; i++) {
      ram.storeWord(grid + i, bytes.get(1 + i));
    }
    if (stored < bytes.count() - 1) {
      log.warning("surplus", time, () -> "data past GR6 is dropped");
    }
    return "address GR" + (grid + 1) + ": write " + Names.count(stored, "byte");
  }

  /** In the datasheet's table the highest bit of a field has the value 1, the next 2, and so on. */
  private static int reversedField(int control, int highestBit, int bits) {
    int sum = 0;
    for (int i = 0; i < bits; i++) {
      sum += bit(control, highestBit - i) ? 1 << i : 0;
    }
    return sum;
  }

  @Override
  public String state() {
    return (duty == 0 ? "off" : "duty " + duty + "/16")
        + ", current "
        + current
        + "/8, "
        + (sixGrids ? "7 segments x 6 grids" : "8 segments x 5 grids");
  }

  @Override
  public OptionalInt activeCommons() {
    return layoutKnown ? OptionalInt.of(sixGrids ? 6 : 5) : OptionalInt.empty();
  }

  @Override
  public Optional<LedDrive> ledDrive() {
    return Optional.of(new LedDrive(sixGrids ? 6 : 5, duty / 16.0, current / 8.0));
  }

  @Override
  protected boolean scanned(Cell cell) {
    return !layoutKnown || (sixGrids ? cell.seg() < 8 : cell.com() < 6);
  }
}
