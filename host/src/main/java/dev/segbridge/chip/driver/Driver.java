package dev.segbridge.chip.driver;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Setting;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.PinProgram;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes a chip show the wanted picture with the wanted settings, and sends only what has changed.
 * The chip's state counts as unknown until it is written, and again after a failed transfer. Every
 * argument is checked before a pin moves. A subclass also implements each {@link Capability} that
 * its chip has.
 */
public abstract class Driver {
  /**
   * The time for a unit's supply to settle and its power-on reset to end. Only the PCF8576's
   * datasheet has a figure, 1 ms, so this leaves a wide margin.
   */
  private static final int POWER_UP_NANOS = 10_000_000;

  protected final Bus bus;
  protected final RamCache ram;

  private Settings settings;
  private @Nullable Settings applied;
  private boolean busIdle;
  private boolean ramWritten;
  private boolean midTransfer;
  private boolean justPowered;

  protected Driver(Bus bus, Settings settings, int words, int wordBits) {
    this.bus = bus;
    this.settings = settings;
    this.ram = new RamCache(words, wordBits);
  }

  /**
   * The position of a cell in RAM: the word's address times the word's width, plus the bit number.
   */
  protected abstract int position(Cell cell);

  /** Takes the wires to their idle levels. */
  protected abstract void idle(PinProgram.Builder program);

  /**
   * Brings the chip to the current settings, in the datasheet's order. It must run {@code sendRam}
   * once, before the command that turns the display on.
   *
   * @param before the settings that the chip has now; null if they are unknown
   */
  protected abstract void update(Batch batch, @Nullable Settings before, Runnable sendRam);

  /** Sends the dirty RAM: the bits that have changed, or whose value in the chip is unknown. */
  protected abstract void flush(Batch batch);

  /**
   * Sends the dirty RAM before raw commands turn the display on. It sends as few settings as
   * possible, so that earlier raw commands stay in effect.
   */
  protected void flushBeforeRawCommands(Batch batch) {
    flush(batch);
  }

  /** Sends data as given, and records it in {@link #ram}. */
  protected abstract void writeRam(Batch batch, int address, int[] data);

  /** The datasheet's commands by name. Those with fields take them from the current settings. */
  public abstract Map<String, Integer> commands();

  protected abstract CommandEffect effectOf(int code);

  /** The harm that a raw command may do to the panel. */
  protected Optional<String> warningOf(int code) {
    return Optional.empty();
  }

  protected abstract void sendCommands(Batch batch, int[] codes);

  public final Settings settings() {
    return settings;
  }

  protected final <T> T setting(Setting<T> setting) {
    return settings.get(setting);
  }

  /** Takes effect at the next {@link #refresh}, as {@link #put} and {@link #blank} do. */
  public final void configure(Settings wanted) {
    requireNoOpenTransfer();
    settings = wanted;
  }

  public final void put(Cell cell, boolean on) {
    requireNoOpenTransfer();
    ram.wantBit(position(cell), on);
  }

  public final boolean get(Cell cell) {
    return ram.wantedBit(position(cell));
  }

  public final void blank() {
    requireNoOpenTransfer();
    for (int address = 0; address < ram.size(); address++) {
      ram.want(address, pictureBits(), 0);
    }
  }

  /** All the wanted RAM, for {@link #restore}. */
  public final int[] snapshot() {
    return ram.wanted(0, ram.size());
  }

  public final void restore(int[] snapshot) {
    for (int address = 0; address < snapshot.length; address++) {
      ram.want(address, -1, snapshot[address]);
    }
  }

  /** The bits of each word that hold the picture. */
  protected int pictureBits() {
    return ram.wordMask();
  }

  /** Marks the chip's state as unknown, so that the next refresh sends everything. */
  public final void forget() {
    requireNoOpenTransfer();
    ram.forget();
    applied = null;
    busIdle = false;
    ramWritten = false;
  }

  /**
   * Says that the chip has only now been powered. The next operation of any kind, even a read,
   * first waits for the power-on reset and sends all the settings and RAM.
   */
  public final void expectPowerUp() {
    forget();
    justPowered = true;
  }

  public final void refresh() {
    sendChanges(batch -> {});
  }

  /** Sends raw data, even if the chip already holds it. */
  public final void write(int address, int... data) {
    checkWrite(address, data);
    sendChanges(batch -> writeRam(batch, address, data));
  }

  protected void checkWrite(int address, int[] data) {
    RamCache.requireWidth(data, ram.wordBits());
    ram.requireRange(address, data.length);
  }

  public final int ramWords() {
    return ram.size();
  }

  /** Sends commands as given. The next refresh sends all the settings again. */
  public final void command(boolean force, int... codes) {
    boolean lights = false;
    for (int code : codes) {
      CommandEffect effect = code >>> 8 == 0 ? effectOf(code) : CommandEffect.UNDEFINED;
      effect.requireAllowed(code, force, commands().keySet());
      lights |= effect == CommandEffect.TURNS_DISPLAY_ON;
    }
    Arrays.stream(codes).forEach(code -> warningOf(code).ifPresent(bus::warn));
    boolean fillsRam = lights && !ramWritten && !justPowered;
    transact(
        batch -> {
          if (fillsRam) {
            flushBeforeRawCommands(batch);
          }
          sendCommands(batch, codes);
        });
    ramWritten |= fillsRam;
    applied = null;
  }

  private void sendChanges(Consumer<Batch> afterFlush) {
    run(
        batch ->
            update(
                batch,
                applied,
                () -> {
                  flush(batch);
                  afterFlush.accept(batch);
                }));
    applied = settings;
    ramWritten = true;
    justPowered = false;
  }

  /** Builds one batch, runs it, and returns its samples. */
  protected final Bits transact(Consumer<Batch> build) {
    if (justPowered) {
      refresh();
    }
    return run(build);
  }

  private Bits run(Consumer<Batch> build) {
    requireNoOpenTransfer();
    Batch batch = new Batch();
    if (justPowered) {
      batch.program().hold(POWER_UP_NANOS).mayPause();
    }
    if (!busIdle) {
      idle(batch.program());
      batch.program().mayPause();
    }
    boolean done = false;
    try {
      build.accept(batch);
      Bits samples = batch.run(bus);
      done = true;
      busIdle = true;
      return samples;
    } finally {
      if (!done) {
        forget();
      }
    }
  }

  /**
   * Runs a caller's code while the chip is selected. That code cannot use the driver, because
   * anything that it sent would be written to RAM.
   */
  protected final int callDuringTransfer(IntUnaryOperator code, int value) {
    midTransfer = true;
    try {
      return code.applyAsInt(value);
    } finally {
      midTransfer = false;
    }
  }

  private void requireNoOpenTransfer() {
    if (midTransfer) {
      throw new IllegalStateException("the display cannot be used from inside readModifyWrite");
    }
  }

  /** Implements {@link #flush} for a chip that takes whole words. The costs are in bit times. */
  protected final void flushWords(Batch batch, int burstCost, int wordCost) {
    int all = ram.wordMask();
    for (BurstPlanner.Burst plan :
        BurstPlanner.cheapest(ram.dirty(all), new int[] {all}, burstCost, wordCost)) {
      writeRam(batch, plan.start(), ram.wanted(plan.start(), plan.units()));
    }
  }

  protected static int[] prefixed(int first, int... rest) {
    int[] all = new int[rest.length + 1];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }
}
