package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Plays the table of an SPI or I2C analyser as the waveform that would give it. Each word starts at
 * its row's time. The edges within a word are made up, and are spread over the time to the next
 * row.
 */
final class AnalyserTable implements Capture {
  private static final int CLOCK = 1;
  private static final int DATA = 2;
  private static final int SELECT = 4;
  private static final int IDLE = CLOCK | DATA | SELECT;

  /** A quarter of a bit at 125 kHz. */
  private static final long LONGEST_STEP_NANOS = 2_000;

  private final AnalyserRows rows;
  private final SpiSettings settings;

  private AnalyserTable(AnalyserRows rows) {
    this.rows = rows;
    settings =
        rows.isI2c()
            ? new SpiSettings(8, false, List.of())
            : SpiSettings.of(rows.firstWords(), rows.statedWordBits());
  }

  static AnalyserTable open(Path file) throws IOException {
    CsvReader table = CsvReader.open(file);
    try {
      return new AnalyserTable(new AnalyserRows(file, table));
    } catch (InputException failure) {
      table.close();
      throw failure;
    }
  }

  @Override
  public List<String> channels() {
    return rows.isI2c() ? List.of("SCL", "SDA") : List.of("CLK", "DATA", "CS");
  }

  @Override
  public OptionalLong sampleHertz() {
    return OptionalLong.empty();
  }

  @Override
  public long stepNanos() {
    return 1;
  }

  @Override
  public boolean hasTiming() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return Stream.of(
            List.of(
                "timing was not checked, because an analyser's table has no edges; export the raw data to check it"),
            rows.notes(),
            settings.notes())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public long play(int[] channels, LevelSink sink) {
    Player player = new Player(channels, sink);
    rows.forEachWord(player::add);
    return player.finish();
  }

  /** Holds a row's levels until the next row shows how much time they have. */
  private final class Player {
    private final int[] channels;
    private final LevelSink sink;
    private final List<Integer> steps = new ArrayList<>();
    private int levels = IDLE;
    private int reported = -1;
    private long rowTime;
    private long time;

    Player(int[] channels, LevelSink sink) {
      this.channels = channels;
      this.sink = sink;
    }

    void add(AnalyserRows.Word word) {
      if (reported < 0) {
        time = word.timeNanos() - LONGEST_STEP_NANOS;
        report(IDLE);
      } else {
        if (word.startsFrame()) {
          endFrame();
        }
        // Logic 1 has one row for an I2C address and the first byte after it.
        if (word.timeNanos() > rowTime || word.startsFrame() || steps.size() > 100) {
          flush(word.timeNanos() - rowTime);
        }
      }
      rowTime = word.timeNanos();
      if (word.startsFrame()) {
        set(rows.isI2c() ? DATA : SELECT, 0);
      }
      for (int pulse = 0; pulse < settings.wordBits(); pulse++) {
        clock(settings.bitOnWire(word.value(), pulse));
      }
      if (rows.isI2c()) {
        clock(word.acknowledged() ? 0 : 1);
      }
    }

    long finish() {
      if (reported >= 0) {
        endFrame();
        flush(Long.MAX_VALUE);
      }
      return time;
    }

    private void endFrame() {
      if (rows.isI2c()) {
        clock(0);
      }
      set(SELECT, 1);
      set(DATA, 1);
    }

    private void clock(int bit) {
      set(CLOCK, 0);
      set(DATA, bit);
      set(CLOCK, 1);
      steps.add(levels);
    }

    private void set(int wire, int level) {
      levels = level == 0 ? levels & ~wire : levels | wire;
      steps.add(levels);
    }

    private void flush(long available) {
      long step = Math.min(LONGEST_STEP_NANOS, available / steps.size());
      for (int i = 0; i < steps.size(); i++) {
        time = Math.max(time + 1, rowTime + i * step);
        report(steps.get(i));
      }
      steps.clear();
    }

    private void report(int bus) {
      int wires = 0;
      for (int wire = 0; wire < channels.length; wire++) {
        wires |= (channels[wire] < 0 ? 1 : bus >> channels[wire] & 1) << wire;
      }
      if (wires != reported) {
        sink.levels(time, wires);
      }
      reported = wires;
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
