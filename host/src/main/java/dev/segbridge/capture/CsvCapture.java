package dev.segbridge.capture;

import static java.util.Objects.requireNonNull;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the CSV of Saleae Logic (one row per change) and of PulseView (one row per sample or per
 * change).
 */
final class CsvCapture implements Capture {
  private static final int MAX_TITLE_ROWS = 50;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?|\\d{4}-\\d\\d-\\d\\dT.*");
  private static final Pattern TIME_TITLE =
      Pattern.compile(
          "(time(stamp)?|时间)([\\[(]?[mμun]?s[\\])]?)?|(milli|micro|nano|pico)?seconds|samples?");
  private static final Map<String, Double> TIME_COLUMNS =
      Map.of(
          "s",
          1e9,
          "seconds",
          1e9,
          "ms",
          1e6,
          "milliseconds",
          1e6,
          "us",
          1e3,
          "μs",
          1e3,
          "microseconds",
          1e3,
          "ns",
          1.0,
          "nanoseconds",
          1.0,
          "picoseconds",
          1e-3);

  private final Path file;
  private final CsvReader table;
  private final List<String> names = new ArrayList<>();
  private final CsvReader.Row first;

  /** The index of the time column, or -1 if there is none and each row is one sample. */
  private final int timeColumn;

  private final double unitNanos;
  private OptionalLong hertz;
  private boolean bySigrok;

  private CsvCapture(Path file, CsvReader table, OptionalLong givenHertz) {
    this.file = file;
    this.table = table;
    hertz = givenHertz;
    List<String> header = List.of();
    // After a spreadsheet has saved the file, sigrok's comments look like title rows.
    List<String> comments = new ArrayList<>();
    Optional<CsvReader.Row> row = table.next();
    // Every row after the heading of the time column is data, even if it is damaged.
    for (int titles = 0;
        row.isPresent()
            && timeColumnOf(header) < 0
            && !isData(row.get())
            && titles < MAX_TITLE_ROWS;
        titles++) {
      header = row.get().cells();
      if (row.get().cell(0).startsWith(";")) {
        comments.add(String.join(",", header.stream().filter(cell -> !cell.isEmpty()).toList()));
      }
      row = table.next();
    }
    int titled = timeColumnOf(header);
    first =
        row.filter(found -> titled >= 0 || isData(found))
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + ": this is not a capture in VCD, sigrok or CSV form. A CSV has a header, then rows of a time and a 0 or 1 for each channel."));
    comments.addAll(table.comments());
    List<String> commented = readComments(comments);
    timeColumn = titled >= 0 ? titled : isLevel(first.cell(0)) ? -1 : 0;
    String unit =
        titled < 0
            ? ""
            : Names.key(header.get(titled)).replaceAll("^(time(stamp)?|时间)|[\\[\\]()]", "");
    for (int column = 0; column < first.cells().size(); column++) {
      String label = column < header.size() ? header.get(column) : "logic";
      int channel = names.size();
      if (column != timeColumn) {
        names.add(
            Names.printable(
                !label.equals("logic")
                    ? label
                    : channel < commented.size() ? commented.get(channel) : "D" + channel));
      }
    }
    unitNanos =
        trueUnit(
            TIME_COLUMNS.containsKey(unit)
                ? requireNonNull(TIME_COLUMNS.get(unit))
                : unnamedUnit(timeColumn < 0 || unit.startsWith("sample")));
  }

  static CsvCapture open(Path file, OptionalLong sampleHertz) throws IOException {
    CsvReader table = CsvReader.open(file);
    try {
      return new CsvCapture(file, table, sampleHertz);
    } catch (InputException failure) {
      table.close();
      throw failure;
    }
  }

  private static boolean isData(CsvReader.Row row) {
    return NUMBER.matcher(row.cell(0)).matches()
        && row.cells().stream().anyMatch(CsvCapture::isLevel);
  }

  private static int timeColumnOf(List<String> header) {
    boolean table = header.stream().filter(title -> !title.isEmpty()).count() > 1;
    return IntStream.range(0, table ? header.size() : 0)
        .filter(column -> TIME_TITLE.matcher(Names.key(header.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  /** A spreadsheet may have changed 1 to 1.0. */
  private static boolean isLevel(String cell) {
    return cell.equals("0") || cell.equals("1") || cell.matches("[01][.,]0+");
  }

  /** Takes the sample rate from sigrok's comments, and returns the channels that they name. */
  private List<String> readComments(List<String> comments) {
    List<String> channels = List.of();
    for (String comment : comments) {
      String value = comment.substring(comment.indexOf(':') + 1);
      bySigrok |= comment.contains("libsigrok");
      if (Names.key(comment).contains("samplerate:") && hertz.isEmpty()) {
        hertz =
            OptionalLong.of(Places.get(file.toString(), () -> Units.hertz(value.replace(",", ""))));
      } else if (comment.startsWith("; Channels")) {
        channels = Names.split(value, ",");
      }
    }
    return channels;
  }

  /**
   * sigrok's "Time" column names no unit. It uses the largest one that is at most one sample
   * period.
   */
  private double unnamedUnit(boolean inSamples) {
    if (!inSamples && !bySigrok && !first.cell(timeColumn).matches("\\d+")) {
      return 1e9;
    }
    if (hertz.isEmpty()) {
      throw new InputException(
          file
              + ": the file gives neither a unit of time nor a sample rate. Add --sample-rate, or head the first column \"Time [s]\".");
    }
    double sample = 1e9 / hertz.getAsLong();
    return inSamples ? sample : Math.pow(1000, Math.floor(Math.log10(sample) / 3 + 1e-9));
  }

  /**
   * Corrects for libsigrok 0.5, which rounds the sample period down to whole units and adds it up
   * from the first row. It writes 41, 82, 123 ns at 24 MHz, and 2, 4, 6 us at 400 kHz.
   */
  private double trueUnit(double statedNanos) {
    if (hertz.isEmpty() || timeColumn < 0) {
      return statedNanos;
    }
    double sample = 1e9 / hertz.getAsLong();
    long cut = (long) (sample / statedNanos);
    return cut > 0 && nanos(first, statedNanos) == Math.round((double) cut * statedNanos)
        ? sample / cut
        : statedNanos;
  }

  @Override
  public List<String> channels() {
    return names;
  }

  @Override
  public OptionalLong sampleHertz() {
    return hertz;
  }

  @Override
  public long stepNanos() {
    return 1;
  }

  @Override
  public long play(int[] channels, LevelSink sink) {
    long time = Long.MIN_VALUE;
    long count = 0;
    int reported = -1;
    for (Optional<CsvReader.Row> next = Optional.of(first); next.isPresent(); next = table.next()) {
      CsvReader.Row row = next.get();
      long now = timeColumn >= 0 ? nanos(row, unitNanos) : Math.round((double) count++ * unitNanos);
      if (now < time) {
        throw error(row, "time runs backwards. Sort the rows by time.");
      }
      time = now;
      int levels = 0;
      for (int wire = 0; wire < channels.length; wire++) {
        String cell =
            channels[wire] < 0
                ? "1"
                : row.cell(
                    channels[wire] + (timeColumn >= 0 && channels[wire] >= timeColumn ? 1 : 0));
        if (!isLevel(cell)) {
          throw error(
              row,
              Names.quote(cell) + " is not 0 or 1. Export the digital channels, a column each.");
        }
        levels |= (cell.charAt(0) - '0') << wire;
      }
      if (levels != reported) {
        sink.levels(time, levels);
        reported = levels;
      }
    }
    return time;
  }

  private long nanos(CsvReader.Row row, double unit) {
    return CsvTime.nanos(file, row, timeColumn, first.cell(timeColumn), unit);
  }

  private InputException error(CsvReader.Row row, String message) {
    return new InputException(file + ":" + row.line() + ": " + message);
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
