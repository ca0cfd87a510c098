package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import dev.segbridge.text.Names;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the table of Saleae's SPI or I2C analyser as words in frames. Logic 1 marks a frame with a
 * "Packet ID". Logic 2's data table has rows for its start and its end.
 */
final class AnalyserRows implements Closeable {
  /** How many rows are looked at to find the radix and the analyser's settings. */
  private static final int LOOK_AHEAD = 2_000;

  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_ROW_CHARACTERS = 1_000;
  private static final int MAX_COLUMNS = 64;

  /** An SPI word, or an I2C byte. The first byte of an I2C frame is the address and direction. */
  record Word(long timeNanos, long value, boolean startsFrame, boolean acknowledged) {}

  private final Path file;
  private final CsvReader table;
  private final List<String> header;
  private final List<CsvReader.Row> early = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final int type;
  private final int packet;
  private final int time;
  private final int data;
  private final int address;
  private final int direction;
  private final int ack;
  private final Radix radix;
  private final boolean eightBitAddresses;

  /** A longer time between two rows starts a frame, where the table does not mark frames. */
  private final long longestGap;

  private final boolean marked;

  AnalyserRows(Path file, CsvReader table) {
    this.file = file;
    this.table = table;
    header = findHeader();
    type = column("type");
    packet = column("packetid");
    time = column("starttime|time(\\[s])?");
    address = column("address");
    direction = column("read(/write)?");
    ack = column("ack(/nac?k)?");
    for (Optional<CsvReader.Row> row = nextRow();
        row.isPresent();
        row = early.size() < LOOK_AHEAD ? nextRow() : Optional.empty()) {
      early.add(row.get());
    }
    int mosi = column("mosi");
    data = isI2c() ? column("data") : cells(mosi).isEmpty() ? column("miso") : mosi;
    if (time < 0 || (cells(data).isEmpty() && cells(address).isEmpty())) {
      throw new InputException(
          file
              + ": the analyser's table has no times or no data. Export all of its columns, or export the raw data.");
    }
    if (type >= 0 && cells(column("name")).stream().distinct().count() > 1) {
      throw new InputException(
          file
              + ": the table has the rows of several analysers. Export only the one on the display's wires.");
    }
    radix = Radix.of(Stream.concat(cells(data).stream(), cells(address).stream()).toList());
    eightBitAddresses = hasEightBitAddresses();
    longestGap = gapBetweenFrames();
    marked = marksFrames();
    if (!marked) {
      notes.add(
          "the table does not mark where frames end, so pauses were taken as the ends"
              + (isI2c() ? "" : "; set the analyser's Enable channel"));
    }
  }

  static boolean isHeader(String line) {
    String key = Names.key(line);
    return (key.contains("packetid") || key.contains("starttime"))
        && Stream.of("mosi", "miso", "address").anyMatch(key::contains);
  }

  private List<String> findHeader() {
    for (int titles = 0; titles < MAX_TITLE_ROWS; titles++) {
      List<String> cells = table.next().map(CsvReader.Row::cells).orElse(List.of());
      if (isHeader(String.join(",", cells))) {
        return cells.stream().map(Names::key).toList();
      }
    }
    throw new InputException(
        file + ": the analyser's table has no heading in its first 50 rows. Export it again.");
  }

  private Optional<CsvReader.Row> nextRow() {
    Optional<CsvReader.Row> row = table.next();
    if (row.isPresent()
        && (row.get().cells().size() > MAX_COLUMNS
            || row.get().cells().stream().mapToInt(String::length).sum() > MAX_ROW_CHARACTERS)) {
      throw error(
          row.get(),
          "the row is over the limit of 64 columns or 1,000 characters. Export the table again, in hexadecimal.");
    }
    return row;
  }

  private int column(String title) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).matches(title))
        .findFirst()
        .orElse(-1);
  }

  private static String cell(CsvReader.Row row, int column) {
    return column < 0 ? "" : row.cell(column);
  }

  /** The filled cells of a column, in the first rows. */
  private List<String> cells(int column) {
    return early.stream().map(row -> cell(row, column)).filter(cell -> !cell.isEmpty()).toList();
  }

  boolean isI2c() {
    return address >= 0;
  }

  List<String> notes() {
    return notes;
  }

  /** The word size, which only a table in binary states. */
  OptionalInt statedWordBits() {
    return cells(data).stream().map(Radix::binaryDigits).flatMapToInt(OptionalInt::stream).max();
  }

  /** Logic 1 can show an address either way. The LCD drivers are at 0x70 to 0x7E in eight bits. */
  private boolean hasEightBitAddresses() {
    List<CsvReader.Row> rows = early.stream().filter(row -> !cell(row, address).isEmpty()).toList();
    long highest = rows.stream().mapToLong(row -> value(row, address)).max().orElse(0);
    return highest > 0x7F
        || (type < 0
            && highest >= 0x70
            && rows.stream().allMatch(row -> value(row, address) % 2 == 0 || isRead(row)));
  }

  private boolean marksFrames() {
    return type >= 0
        ? isI2c() || cells(type).stream().map(Names::key).anyMatch(kind -> kind.endsWith("able"))
        : cells(packet).stream().distinct().count() > 1;
  }

  /** Within a frame, words follow each other at about the shortest usual distance. */
  private long gapBetweenFrames() {
    long[] gaps =
        IntStream.range(1, early.size())
            .mapToLong(i -> nanos(early.get(i)) - nanos(early.get(i - 1)))
            .sorted()
            .toArray();
    return gaps.length == 0 ? Long.MAX_VALUE : gaps[gaps.length / 4] / 2 * 3 + 3;
  }

  /** The words of the first rows. */
  List<Word> firstWords() {
    List<Word> words = new ArrayList<>();
    early.forEach(new Framer(words::add));
    return words;
  }

  void forEachWord(Consumer<Word> words) {
    Framer framer = new Framer(words);
    early.forEach(framer);
    for (Optional<CsvReader.Row> row = nextRow(); row.isPresent(); row = nextRow()) {
      framer.accept(row.get());
    }
  }

  /** Turns rows into words, and finds the first word of each frame. */
  private final class Framer implements Consumer<CsvReader.Row> {
    private final Consumer<Word> words;
    private long last = Long.MIN_VALUE / 2;
    private boolean open;
    private String lastPacket = "";
    private long lastAddress = -1;
    private boolean afterRefusedAddress;

    Framer(Consumer<Word> words) {
      this.words = words;
    }

    @Override
    public void accept(CsvReader.Row row) {
      long now = nanos(row);
      if (now < last) {
        throw error(row, "time runs backwards. Sort the rows by time.");
      }
      // Data may follow a refused address, or the host may have started again.
      open &= (marked && !afterRefusedAddress) || now - last <= longestGap;
      last = now;
      if (type < 0) {
        packetRow(row);
        return;
      }
      switch (Names.key(cell(row, type))) {
        case "result", "data" -> send(value(row, data), isAcknowledged(row));
        case "address" -> {
          open = false;
          send(addressByte(row), isAcknowledged(row));
        }
        case "enable", "disable", "start", "stop" -> open = false;
        case "error" ->
            throw error(
                row,
                "the analyser reports an error here. Set its clock to be high when idle (CPOL = 1, CPHA = 1), or export the raw data.");
        default ->
            throw error(
                row,
                Names.quote(cell(row, type))
                    + " is not a row of the SPI or I2C analyser. Export the table again.");
      }
    }

    /** An I2C address has a row of its own, with no packet, only if it was not acknowledged. */
    private void packetRow(CsvReader.Row row) {
      open &= afterRefusedAddress || cell(row, packet).equals(lastPacket);
      lastPacket = cell(row, packet);
      if (isI2c()) {
        long first = addressByte(row);
        afterRefusedAddress = cell(row, data).isEmpty();
        open &= first == lastAddress && !afterRefusedAddress;
        lastAddress = first;
        if (!open) {
          send(first, !afterRefusedAddress || isAcknowledged(row));
        }
      }
      if (!afterRefusedAddress) {
        send(value(row, data), isAcknowledged(row));
      }
    }

    private void send(long value, boolean acknowledged) {
      words.accept(new Word(last, value, !open, acknowledged));
      open = true;
    }
  }

  private long addressByte(CsvReader.Row row) {
    long shown = value(row, address);
    return (eightBitAddresses ? shown : shown << 1) | (isRead(row) ? 1 : 0);
  }

  private boolean isRead(CsvReader.Row row) {
    return List.of("read", "true").contains(Names.key(cell(row, direction)));
  }

  private boolean isAcknowledged(CsvReader.Row row) {
    return ack < 0 || List.of("ack", "true").contains(Names.key(cell(row, ack)));
  }

  private long value(CsvReader.Row row, int column) {
    OptionalLong value = radix.parse(cell(row, column));
    if (value.isEmpty() || (isI2c() && value.getAsLong() > 0xFF)) {
      throw error(
          row,
          Names.quote(cell(row, column))
              + " is not a value of the bus. Export the table again, in hexadecimal.");
    }
    return value.getAsLong();
  }

  private long nanos(CsvReader.Row row) {
    return CsvTime.nanos(file, row, time, early.get(0).cell(time), 1e9);
  }

  private InputException error(CsvReader.Row row, String message) {
    return new InputException(file + ":" + row.line() + ": " + message);
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
