package dev.segbridge.decode;

import static java.util.Objects.requireNonNull;

import dev.segbridge.capture.LevelSink;
import dev.segbridge.capture.SampleGrid;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds a capture into a chip's model. */
public final class Decoder implements LevelSink {
  /** How many edges are looked at to find the sample period, before the model sees any. */
  private static final int LOOK_AHEAD = 4096;

  /**
   * {@code panel} is the given panel. If it is a reference panel, it is changed to the mode in the
   * capture. {@code channels} names the channel of each wire that was captured.
   */
  public record Result(
      Panel panel,
      ChipModel model,
      long samplePeriodNanos,
      boolean timed,
      Map<String, String> channels) {}

  private final Panel panel;
  private final Supply supply;
  private final Consumer<Transaction> transactions;
  private final @Nullable Consumer<Reading> readings;
  private final Map<String, String> channels = new LinkedHashMap<>();
  private boolean rateIsStated;
  private boolean timed;
  private List<String> fileWarnings = List.of();
  private long leastPeriodNanos;
  private final List<Long> earlyTimes = new ArrayList<>();
  private final List<Integer> earlyLevels = new ArrayList<>();
  private @Nullable ModelLog log;
  private @Nullable ChipModel model;
  private @Nullable ReadingTracker tracker;
  private boolean sawTransaction;
  private boolean cutInWrite;

  /** The time of the last edge that the model has taken. */
  private long lastEdge;

  private Decoder(
      Panel panel,
      Supply supply,
      Consumer<Transaction> transactions,
      @Nullable Consumer<Reading> readings) {
    this.panel = panel;
    this.supply = supply;
    this.transactions = transactions;
    this.readings = readings;
  }

  /** Reports each transaction as it is read, so that memory does not grow with the file. */
  public static Result transactions(
      CaptureFile file, Target target, Supply supply, Consumer<Transaction> transactions) {
    return new Decoder(target.panel(), supply, transactions, null).decode(file, target.channels());
  }

  /** Reports each settled picture as soon as it is known to be one. */
  public static Result readings(
      CaptureFile file, Target target, Supply supply, Consumer<Reading> readings) {
    return new Decoder(target.panel(), supply, transaction -> {}, readings)
        .decode(file, target.channels());
  }

  private Result decode(CaptureFile file, List<Integer> wires) {
    return file.read(
        capture -> {
          rateIsStated = file.statedHertz(capture).isPresent();
          timed = capture.hasTiming();
          fileWarnings = capture.warnings();
          leastPeriodNanos = file.leastPeriodNanos(capture);
          for (int wire = 0; wire < wires.size(); wire++) {
            if (wires.get(wire) >= 0) {
              channels.put(panel.chip().wires().get(wire), capture.channels().get(wires.get(wire)));
            }
          }
          return finish(capture.play(wires.stream().mapToInt(Integer::intValue).toArray(), this));
        });
  }

  @Override
  public void levels(long time, int levels) {
    if (model == null) {
      lookAhead(time, levels);
    } else {
      model.levels(time, levels);
      lastEdge = time;
    }
  }

  private void lookAhead(long time, int levels) {
    earlyTimes.add(time);
    earlyLevels.add(levels);
    if (earlyTimes.size() == LOOK_AHEAD) {
      start();
    }
  }

  private ChipModel start() {
    // The first entry is where the capture starts, which is no edge.
    List<Long> edges = earlyTimes.subList(Math.min(1, earlyTimes.size()), earlyTimes.size());
    long period =
        rateIsStated || !timed ? leastPeriodNanos : SampleGrid.periodNanos(edges, leastPeriodNanos);
    log = ModelLog.ofCapture(supply, period, this::transaction);
    if (!timed) {
      log.ignoreTiming();
    }
    for (String warning : fileWarnings) {
      log.warning(warning, edges.isEmpty() ? 0 : edges.get(0), () -> warning);
    }
    if (period > leastPeriodNanos) {
      log.markSamplePeriodAsGuessed();
    }
    ChipModel started = panel.chip().model(panel.settings(), log);
    model = started;
    tracker = readings == null ? null : new ReadingTracker(panel, started, readings);
    for (int i = 0; i < earlyTimes.size(); i++) {
      levels(earlyTimes.get(i), earlyLevels.get(i));
    }
    return started;
  }

  private void transaction(Transaction transaction) {
    sawTransaction = true;
    transactions.accept(transaction);
    if (tracker != null) {
      cutInWrite =
          tracker.transaction(transaction.timeNanos(), lastEdge) && requireNonNull(log).isCut();
    }
  }

  private Result finish(long end) {
    ChipModel done = model == null ? start() : model;
    done.finish(end);
    if (tracker != null && !cutInWrite) {
      tracker.finish(end);
    }
    if (!sawTransaction) {
      requireNonNull(log)
          .warning("nothing", end, () -> "the capture holds no transfer; check --chip and --pins");
    }
    long period = requireNonNull(log).samplePeriodNanos();
    if (timed
        && shortestPulse() <= 2 * period
        && done.findings().stream().anyMatch(Finding::error)) {
      log.warning(
          "coarse",
          end,
          () ->
              "some pulses last only one or two samples of "
                  + Units.time(period)
                  + ", so others may have been missed and the errors may be the analyser's; capture again at a higher rate");
    }
    return new Result(inMode(panel, done.activeCommons()), done, period, timed, channels);
  }

  /** A reference panel follows the mode that the capture sets. Any other panel stays as it is. */
  static Panel inMode(Panel panel, OptionalInt commons) {
    if (!panel.isReference()) {
      return panel;
    }
    return panel.with(
        commons.isPresent() ? panel.chip().modeWithCommons(commons.getAsInt()) : Settings.DEFAULTS);
  }

  /** The shortest pulse among the first edges of the clock, or of the only wire. */
  private long shortestPulse() {
    int wire = 1 << Math.max(0, panel.chip().clockWire());
    long shortest = Long.MAX_VALUE;
    long before = ModelLog.LONG_AGO;
    for (int i = 1; i < earlyTimes.size(); i++) {
      if (((earlyLevels.get(i) ^ earlyLevels.get(i - 1)) & wire) != 0) {
        shortest = Math.min(shortest, earlyTimes.get(i) - before);
        before = earlyTimes.get(i);
      }
    }
    return shortest;
  }
}
