package dev.segbridge.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.protocol.Level;
import dev.segbridge.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Runs the firmware image in simavr behind a pty, and keeps its pins synchronised with Java code.
 */
public final class AvrBoard implements AutoCloseable {
  public static final Path REFERENCE = Run.ROOT.resolve("firmware-spec/reference");
  public static final Path IMAGE = REFERENCE.resolve("segbridge-atmega328p.hex");
  public static final Path SLOW_IMAGE = REFERENCE.resolve("segbridge-atmega328p-115200.hex");

  /** The circuit on the pins. It is called for each change, and returns the resulting levels. */
  public interface Load {
    int changed(long nanos, int pin, Level level);

    default void idle(long nanos) {}
  }

  public final String path;

  /** When each byte started towards the board, and when each finished leaving it. */
  public final List<Long> received = new CopyOnWriteArrayList<>();

  public final List<Long> sent = new CopyOnWriteArrayList<>();

  /** Each change of the pins decrements this. The board is reset when it reaches zero. */
  public final AtomicInteger changesUntilReset = new AtomicInteger(-1);

  private final AvrProcess avr;
  private final Process process;
  private final Load load;
  private final Level[] pins = new Level[8];
  private int levels = 0xFF;

  /** A board with no bootloader, which ignores the link for a time from the host's first byte. */
  public AvrBoard(Path image, int deafMillis, Load load) throws IOException {
    this(new AvrProcess("avr_board", Bootloader.NONE, image, deafMillis), load);
  }

  /** A board that starts its bootloader whenever the port is opened. */
  public AvrBoard(Bootloader bootloader, Path image, Load load) throws IOException {
    this(new AvrProcess("avr_board", bootloader, image, 0), load);
  }

  private AvrBoard(AvrProcess avr, Load load) throws IOException {
    this.avr = avr;
    this.load = load;
    Arrays.fill(pins, Level.RELEASED);
    process = avr.process;
    BufferedReader events = process.inputReader(UTF_8);
    path = events.readLine();
    assertThat(path).startsWith("/dev/");
    Thread follower = new Thread(() -> follow(events));
    follower.setDaemon(true);
    follower.start();
  }

  public static AvrBoard with(SimulatedBoard chip) throws IOException {
    return new AvrBoard(IMAGE, 0, load(chip));
  }

  public static Load load(SimulatedBoard chip) {
    return new Load() {
      @Override
      public int changed(long nanos, int pin, Level level) {
        idle(nanos);
        chip.drive(pin, level);
        return IntStream.range(0, 8).filter(chip::isHigh).map(high -> 1 << high).sum();
      }

      @Override
      public void idle(long nanos) {
        chip.pause(nanos - chip.now());
      }
    };
  }

  public byte[] flash() throws IOException {
    return avr.flash();
  }

  private void follow(BufferedReader events) {
    try {
      for (String line; (line = events.readLine()) != null; ) {
        List<String> words = Names.split(line, " ");
        long nanos = Long.parseLong(words.get(1)) * 125 / 2;
        switch (words.get(0)) {
          case "R" -> received.add(nanos);
          case "T" -> sent.add(nanos);
          case "I" -> {
            load.idle(nanos);
            answer(false);
          }
          default -> {
            change(nanos, Integer.parseInt(words.get(2)), Integer.parseInt(words.get(3)));
            answer(changesUntilReset.decrementAndGet() == 0);
          }
        }
      }
    } catch (IOException unplugged) {
      // The test has closed the board.
    }
  }

  private void change(long nanos, int low, int high) {
    for (int pin = 0; pin < 8; pin++) {
      Level level =
          (low >> pin & 1) != 0 ? Level.LOW : (high >> pin & 1) != 0 ? Level.HIGH : Level.RELEASED;
      if (level != pins[pin]) {
        pins[pin] = level;
        levels = load.changed(nanos, pin, level);
      }
    }
  }

  private void answer(boolean reset) throws IOException {
    process.getOutputStream().write((levels & 0xFC) | (reset ? 1 : 0));
    process.getOutputStream().flush();
  }

  public void unplug() {
    avr.stop();
  }

  @Override
  public void close() {
    unplug();
  }
}
