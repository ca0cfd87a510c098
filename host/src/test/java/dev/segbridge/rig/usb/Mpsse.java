package dev.segbridge.rig.usb;

import dev.segbridge.bridge.sim.SimulatedBoard;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** Runs MPSSE commands on a chip model's wires, in simulated time. */
public final class Mpsse {
  /** The time of one pin command. Zero is the worst case for pulse widths; pyftdi assumes 500. */
  public long pinCommandNanos;

  /** For I2C by hardware shifts, which reads on AD2 what it writes on AD1. */
  public boolean ad2TiedToAd1;

  /** The length in bytes of each shift, and its bit time. */
  public final List<String> shifts = new CopyOnWriteArrayList<>();

  /** The pins that were ever driven high. */
  public volatile int everDrivenHigh;

  boolean flush;
  private final SimulatedBoard board;
  private final boolean hasOpenDrain;
  private final List<String> violations;
  private int levels;
  private int outputs;
  private int openDrain;
  private int divisor;
  private boolean divideByFive;
  private boolean threePhase;

  Mpsse(SimulatedBoard board, boolean hasOpenDrain, List<String> violations) {
    this.board = board;
    this.hasOpenDrain = hasOpenDrain;
    this.violations = violations;
  }

  void reset(int directions) {
    board.pause(1_000_000);
    outputs = directions;
    apply();
    levels = 0;
    divideByFive = true;
    threePhase = false;
  }

  /**
   * A UART drives TXD, RTS# and DTR# on AD0, AD2 and AD4. The last two are low while it is open.
   */
  void driveAsUart(boolean open) {
    Latches.of(board).drive(open ? 0x14 : 0, open ? 0x01 : 0x15);
    board.pause(1_000_000);
  }

  /** Runs the first command, if all its bytes have arrived. */
  boolean step(Deque<Integer> commands, Deque<Integer> replies) {
    int[] head = commands.stream().limit(3).mapToInt(value -> value).toArray();
    int length = head.length == 0 ? 1 : length(Arrays.copyOf(head, 3));
    if (commands.size() < length) {
      return false;
    }
    int[] op = IntStream.range(0, length).map(i -> commands.poll()).toArray();
    switch (op[0]) {
      case 0x80 -> {
        // FTDI does not document whether level or direction changes first, so assume the worse
        // order.
        outputs |= op[2];
        apply();
        levels = op[1];
        apply();
        outputs = op[2];
        apply();
        board.pause(pinCommandNanos);
      }
      case 0x81 ->
          replies.add(IntStream.range(0, 8).filter(this::isHigh).map(pin -> 1 << pin).sum());
      case 0x83 -> replies.add(0xFF);
      case 0x86 -> divisor = op[1] | op[2] << 8;
      case 0x87 -> flush = true;
      case 0x8A, 0x8B -> divideByFive = op[0] == 0x8B;
      case 0x8C, 0x8D -> threePhase = op[0] == 0x8C;
      case 0x8E, 0x8F -> {
        if (outputs % 2 == 1) {
          violations.add("a wait toggles AD0, which is an output");
        }
        board.pause(halfPeriods(2L * (op[0] == 0x8E ? op[1] + 1 : 8 * ((op[1] | op[2] << 8) + 1))));
      }
      case 0x82, 0x84, 0x85, 0x96, 0x97 -> {}
      default -> other(op, replies);
    }
    return true;
  }

  private void other(int[] op, Deque<Integer> replies) {
    if (op[0] == 0x9E && hasOpenDrain) {
      openDrain = op[1];
    } else if (op[0] < 0x40 && op[0] >= 0x10) {
      shift(op, replies);
    } else {
      replies.addAll(List.of(0xFA, op[0]));
    }
  }

  private int length(int[] op) {
    if (op[0] < 0x40 && op[0] >= 0x10) {
      boolean writes = (op[0] & 0x10) != 0;
      return (op[0] & 2) != 0 ? 2 + (writes ? 1 : 0) : 3 + (writes ? (op[1] | op[2] << 8) + 1 : 0);
    }
    return switch (op[0]) {
      case 0x80, 0x82, 0x86, 0x8F -> 3;
      case 0x9E -> hasOpenDrain ? 3 : 1;
      case 0x8E -> 2;
      default -> 1;
    };
  }

  /**
   * The clock is low when idle. Each bit is: data out, rise, sample, fall, and in three-phase mode
   * a hold time.
   */
  private void shift(int[] op, Deque<Integer> replies) {
    boolean inBits = (op[0] & 2) != 0;
    boolean lsbFirst = (op[0] & 8) != 0;
    int count = inBits ? op[1] + 1 : 8 * ((op[1] | op[2] << 8) + 1);
    shifts.add(count / 8 + " x " + halfPeriods(2));
    int read = 0;
    for (int i = 0; i < count; i++) {
      if ((op[0] & 0x10) != 0) {
        setLevel(1, op[(inBits ? 2 : 3) + i / 8] >> (lsbFirst ? i % 8 : 7 - i % 8) & 1);
      }
      board.pause(halfPeriods(1));
      setLevel(0, 1);
      read =
          lsbFirst ? read >> 1 | (isHigh(2) ? 0x80 : 0) : (read << 1 | (isHigh(2) ? 1 : 0)) & 0xFF;
      board.pause(halfPeriods(1));
      setLevel(0, 0);
      board.pause(threePhase ? halfPeriods(1) : 0);
      if ((op[0] & 0x20) != 0 && (i % 8 == 7 || i == count - 1)) {
        replies.add(read);
      }
    }
  }

  private long halfPeriods(long count) {
    return count * (divisor + 1) * (divideByFive ? 5 : 1) * 50 / 3;
  }

  private boolean isHigh(int pin) {
    return board.isHigh(pin == 2 && ad2TiedToAd1 ? 1 : pin);
  }

  private void setLevel(int pin, int level) {
    levels = (levels & ~(1 << pin)) | level << pin;
    apply();
  }

  private void apply() {
    int high = outputs & levels & ~openDrain;
    everDrivenHigh |= high;
    Latches.of(board).drive(outputs & ~levels, high);
  }
}
