package dev.segbridge;

import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.error.SegbridgeException;
import dev.segbridge.error.StorageException;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.TextRequest;
import dev.segbridge.panel.draw.TerminalPicture;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.ProtectedFiles;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.session.Warnings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A segment panel behind a bridge. Each call sends only what changed. One thread at a time may use
 * a display.
 *
 * <p>Failures are {@link dev.segbridge.error.SegbridgeException}s. After a {@link
 * dev.segbridge.error.BridgeException}, the next call opens the bridge again and sends everything.
 *
 * <p>Warnings, such as of a voltage that may harm the glass, go once each to the {@link
 * System.Logger} named "dev.segbridge".
 */
public final class Display implements AutoCloseable {
  private final Session session;

  private Display(Session session) {
    this.session = session;
  }

  /**
   * Opens a display with the default pins and clock.
   *
   * @param bridge as {@code --bridge} takes it, such as "sim" or "serial:COM3"
   * @param panel a built-in panel, a chip for its reference panel, or the path of a panel file
   */
  public static Display open(String bridge, String panel) {
    return builder(bridge, panel).open();
  }

  /** As {@link #open}, with more to choose. */
  public static Builder builder(String bridge, String panel) {
    return new Builder(bridge, panel);
  }

  /**
   * Shows text from the left, or as its field is aligned. A point or colon is shown after the digit
   * before it. Icons stay as they are, except for the signs and units of fields.
   */
  public void show(String text) {
    session.show(TextRequest.of(text), List.of());
  }

  /** As {@link #show}, ending on the last digit. */
  public void showRight(String text) {
    session.show(text, Lettering.Align.RIGHT, List.of());
  }

  /** Shows text in one field, or in a row such as "row2". The other fields stay as they are. */
  public void showField(String field, String text) {
    session.show(TextRequest.inField(field, text), List.of());
  }

  /**
   * Moves text across the digits once, and returns when its end is in view. A text that fits does
   * not move. In the simulator, no real time passes.
   *
   * @param delay how long each position stays, from zero to an hour
   */
  public void scroll(String text, Duration delay) throws InterruptedException {
    scroll(TextRequest.of(text), delay);
  }

  private void scroll(TextRequest request, Duration delay) throws InterruptedException {
    if (delay.isNegative() || delay.compareTo(Duration.ofHours(1)) > 0) {
      throw new InputException("The delay cannot be " + delay + ". Choose from zero to an hour.");
    }
    session.scroll(request, List.of(), () -> session.pause(delay.toNanos()));
  }

  /** As {@link #scroll(String, Duration)}, within one field. */
  public void scrollField(String field, String text, Duration delay) throws InterruptedException {
    scroll(TextRequest.inField(field, text), delay);
  }

  /** Lights the first {@code level} parts of a bar, and switches its other parts off. */
  public void level(String bar, int level) {
    session.level(bar, level);
  }

  /** Switches an icon, a segment such as "2dp", or a cell such as "SEG3/GRID1". */
  public void icon(String name, boolean on) {
    session.icon(name, on);
  }

  public void clear() {
    session.clear();
  }

  /** Changes one of the chip's settings, as the {@code set} command does. */
  public void set(String key, String value) {
    session.set(session.panel().chip().parseSetting(Settings.DEFAULTS, key, value));
  }

  /** Sends all the settings and the whole picture again, as to a chip that has lost its supply. */
  public void refresh() {
    session.refresh();
  }

  /**
   * The text that the chip's model shows, given what came over its wires. Only in the simulator is
   * that the panel itself; with a real bridge it is what a fault-free panel would show.
   */
  public String text() {
    return session.text();
  }

  /** The text of one field, with its sign and unit, in the same sense as {@link #text}. */
  public String fieldText(String field) {
    return session.text(field);
  }

  /** Whether an icon, segment or cell is lit, in the same sense as {@link #text}. */
  public boolean isLit(String name) {
    return session.visible().containsAll(session.panel().cells(name));
  }

  /** The panel in lines of ASCII, in the same sense as {@link #text}. */
  public String picture() {
    return String.join(
        "\n", new TerminalPicture(false, false).draw(session.panel(), session.visible()));
  }

  /** The chip's own operations, as in {@code display.chip(Fzh181.class).keys()}. */
  public <T> T chip(Class<T> type) {
    Object operations = session.panel().chip().operations(session);
    if (!type.isInstance(operations)) {
      throw new InputException(
          "This panel's chip is the "
              + session.panel().chip().title()
              + ". Ask for "
              + operations.getClass().getSimpleName()
              + ".class, not "
              + type.getSimpleName()
              + ".class.");
    }
    return type.cast(operations);
  }

  /**
   * What the link has carried: {@code requests}, {@code retries}, {@code timeouts}, {@code
   * damaged_frames}, {@code bytes_sent} and {@code bytes_received}.
   */
  public Map<String, Long> linkCounters() {
    return session.counters().byName();
  }

  /** Closes the bridge and finishes the trace. The chip goes on showing its picture. */
  @Override
  public void close() {
    try {
      session.close();
    } catch (StorageException traceLost) {
      // The public API reports a trace that could not be written as a BridgeException.
      throw new BridgeException(String.valueOf(traceLost.getMessage()), traceLost);
    }
  }

  private static void logWarning(String warning) {
    System.getLogger("dev.segbridge").log(System.Logger.Level.WARNING, warning);
  }

  /** The choices that the command line's options make. */
  public static final class Builder {
    private final String bridge;
    private final String panel;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private String pins = "";
    private Supply supply = Supply.UNKNOWN;
    private OptionalInt clockHertz = OptionalInt.empty();
    private Optional<Path> trace = Optional.empty();

    private Builder(String bridge, String panel) {
      this.bridge = bridge;
      this.panel = panel;
    }

    /** Such as "STB=D5,CLK=D6". */
    public Builder pins(String assignments) {
      pins = assignments;
      return this;
    }

    /** The chip's supply, within its datasheet's range. Without it the slower limits apply. */
    public Builder vdd(double volts) {
      supply = Supply.parse(Double.toString(volts));
      return this;
    }

    /** Without it, the clock is the fastest that the datasheet allows. */
    public Builder clockHertz(int hertz) {
      clockHertz = OptionalInt.of(hertz);
      return this;
    }

    /** A setting to start with. */
    public Builder set(String key, String value) {
      settings.put(key, value);
      return this;
    }

    /** Writes the wires' waveform to a VCD file when the display is closed. */
    public Builder trace(Path file) {
      trace = Optional.of(file);
      return this;
    }

    /** Opens the bridge. No pin moves until the first operation. */
    public Display open() {
      if (trace.filter(ProtectedFiles::includes).isPresent()) {
        throw new InputException(
            trace.get() + " is a panel file, a script or a database. Give the trace another name.");
      }
      Panel loaded = Panels.load(panel);
      Settings changes = Settings.DEFAULTS;
      for (Map.Entry<String, String> setting : settings.entrySet()) {
        changes = loaded.chip().parseSetting(changes, setting.getKey(), setting.getValue());
      }
      Session session =
          Session.of(
              new Setup(
                  BridgeSpec.parse(bridge),
                  loaded.with(changes),
                  pins,
                  supply,
                  clockHertz,
                  false,
                  trace,
                  new Warnings(Display::logWarning)));
      Display display = new Display(session);
      try {
        session.connect();
      } catch (SegbridgeException failure) {
        display.close();
        throw failure;
      }
      return display;
    }
  }
}
