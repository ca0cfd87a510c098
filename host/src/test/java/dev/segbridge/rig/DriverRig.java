package dev.segbridge.rig;

import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.Controls;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.driver.Bus;
import dev.segbridge.chip.driver.Driver;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Panel;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.PinProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A driver connected directly to its model. It records the programs and the transfers. */
public final class DriverRig implements Bus, Controls {
  public final ChipType chip;
  public final SimulatedBoard board;
  public final List<PinProgram> programs = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  private final List<Transaction> transactions = new ArrayList<>();
  private final Wiring wiring;
  private final Driver driver;
  public OptionalInt clock = OptionalInt.empty();

  public DriverRig(String chipName, String settings, String faults, Supply supply) {
    chip = Chips.named(chipName);
    Settings start = chip.parseSettings(List.of(settings));
    wiring = new SerialKind().wire(chip, "", supply);
    board =
        new SimulatedBoard(
            wiring,
            start,
            Faults.parse(faults, Panel.reference(chip, start)),
            (time, levels) -> {},
            transactions::add);
    driver = chip.driver(this, start);
  }

  public static DriverRig of(String chip, String settings) {
    return new DriverRig(chip, settings, "", Supply.UNKNOWN);
  }

  /** A rig that has already done its first, full refresh. */
  public static DriverRig running(String chip, String settings) {
    DriverRig rig = of(chip, settings);
    rig.driver.refresh();
    rig.frames();
    return rig;
  }

  /** A bare board on the default pins, for a bridge to drive. */
  public static SimulatedBoard board(Wiring wiring, String faults) {
    Faults parsed = Faults.parse(faults, Panel.reference(wiring.chip(), Settings.DEFAULTS));
    return new SimulatedBoard(
        wiring, Settings.DEFAULTS, parsed, (time, levels) -> {}, transaction -> {});
  }

  @Override
  public Bits run(PinProgram program) {
    programs.add(program);
    wiring.place(program).play(board);
    return board.takeSamples();
  }

  @Override
  public void warn(String warning) {
    warnings.add(warning);
  }

  @Override
  public Supply supply() {
    return wiring.supply();
  }

  @Override
  public OptionalInt clockHertz() {
    return clock;
  }

  @Override
  public void set(Settings changes) {
    Settings changed = driver.settings().and(changes);
    chip.check(changed);
    driver.configure(changed);
    driver.refresh();
  }

  public DriverRig set(String pairs) {
    set(chip.parseSettings(List.of(pairs)));
    return this;
  }

  @Override
  public Driver driver() {
    return driver;
  }

  public <T> T operations(Class<T> type) {
    return type.cast(chip.operations(this));
  }

  public DriverRig light(String... cells) {
    for (String cell : cells) {
      driver.put(chip.pinout().cell(cell), true);
    }
    driver.refresh();
    return this;
  }

  public DriverRig write(int address, int... data) {
    driver.write(address, data);
    return this;
  }

  /** The transfers since the last call. */
  public List<String> frames() {
    return take().stream().map(Transaction::data).toList();
  }

  public List<Transaction> take() {
    List<Transaction> taken = List.copyOf(transactions);
    transactions.clear();
    return taken;
  }

  public List<String> shown() {
    return chip.pinout().names(board.visible());
  }

  public String ram() {
    return board.model().ram().dump();
  }

  public List<String> findings() {
    return board.model().findings().stream().map(Finding::toString).toList();
  }
}
