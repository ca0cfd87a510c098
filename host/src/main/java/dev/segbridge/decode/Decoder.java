package dev.segbridge.decode;

import static java.util.Objects.requireNonNull;

import dev.segbridge.capture.Capture;
import dev.segbridge.capture.LevelSink;
import dev.segbridge.capture.SampleGrid;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.model.ModelLog;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds a capture into a chip's model. */
public final class Decoder implements LevelSink {
  /** How many edges are looked at to find the sample period, before the model sees any. */
  private static final int LOOK_AHEAD = 4096;

  /**
   * {@code panel} is the given panel. If it is a reference panel, it is changed to the mode in the
   * capture.
   */
  public record Result(Panel panel, ChipModel model, long samplePeriodNanos) {}

  private final Panel panel;
  private final Supply supply;
  private final Consumer<Transaction> transactions;
  private final OptionalLong statedHertz;
  private final long stepNanos;
  private final List<Long> earlyTimes = new ArrayList<>();
  private final List<Integer> earlyLevels = new ArrayList<>();
  private @Nullable ModelLog log;
  private @Nullable ChipModel model;
  private boolean sawTransaction;

  private Decoder(
      Panel panel,
      Supply supply,
      Consumer<Transaction> transactions,
      OptionalLong statedHertz,
      long stepNanos) {
    this.panel = panel;
    this.supply = supply;
    this.transactions = transactions;
    this.statedHertz = statedHertz;
    this.stepNanos = stepNanos;
  }

  /** Reports each transaction as it is read, so that memory does not grow with the file. */
  public static Result decode(
      Path file,
      Panel panel,
      Supply supply,
      String pins,
      OptionalLong sampleHertz,
      Consumer<Transaction> transactions) {
    try (Capture capture = Capture.open(file, sampleHertz)) {
      int[] channels =
          Places.get(
              file.toString(), () -> ChannelMatcher.match(panel.chip(), capture.channels(), pins));
      Decoder decoder =
          new Decoder(
              panel,
              supply,
              transactions,
              sampleHertz.isPresent() ? sampleHertz : capture.sampleHertz(),
              capture.stepNanos());
      return decoder.finish(capture.play(channels, decoder));
    } catch (IOException failure) {
      throw UserFiles.cannot("read", file, failure);
    }
  }

  @Override
  public void levels(long time, int levels) {
    if (model != null) {
      model.levels(time, levels);
      return;
    }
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
        statedHertz.isPresent()
            ? Math.max(stepNanos, (long) Math.ceil(1e9 / statedHertz.getAsLong()))
            : SampleGrid.periodNanos(edges, stepNanos);
    log =
        ModelLog.ofCapture(
            supply,
            period,
            transaction -> {
              sawTransaction = true;
              transactions.accept(transaction);
            });
    if (statedHertz.isEmpty() && period > stepNanos) {
      log.markSamplePeriodAsGuessed();
    }
    ChipModel started = panel.chip().model(panel.settings(), log);
    for (int i = 0; i < earlyTimes.size(); i++) {
      started.levels(earlyTimes.get(i), earlyLevels.get(i));
    }
    model = started;
    return started;
  }

  private Result finish(long end) {
    ChipModel done = model == null ? start() : model;
    done.finish(end);
    if (!sawTransaction) {
      requireNonNull(log)
          .warning("nothing", end, () -> "the capture holds no transfer; check --chip and --pins");
    }
    long period = requireNonNull(log).samplePeriodNanos();
    if (shortestPulse() <= 2 * period && done.findings().stream().anyMatch(Finding::error)) {
      log.warning(
          "coarse",
          end,
          () ->
              "some pulses last only one or two samples of "
                  + Units.time(period)
                  + ", so others may have been missed and the errors may be the analyser's; capture again at a higher rate");
    }
    return new Result(panel.isReference() ? inCapturedMode(done) : panel, done, period);
  }

  private Panel inCapturedMode(ChipModel done) {
    OptionalInt commons = done.activeCommons();
    return panel.with(
        commons.isPresent() ? panel.chip().modeWithCommons(commons.getAsInt()) : Settings.DEFAULTS);
  }

  /** The shortest pulse among the first edges of the clock, or of the only wire. */
  private long shortestPulse() {
    int wire = 1 << Math.max(0, panel.chip().clockWire());
    long shortest = Long.MAX_VALUE;
    long lastEdge = ModelLog.LONG_AGO;
    for (int i = 1; i < earlyTimes.size(); i++) {
      if (((earlyLevels.get(i) ^ earlyLevels.get(i - 1)) & wire) != 0) {
        shortest = Math.min(shortest, earlyTimes.get(i) - lastEdge);
        lastEdge = earlyTimes.get(i);
      }
    }
    return shortest;
  }
}
