package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.BridgeKind;
import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.BridgeException;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.Reply;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.script.Script;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Setup;
import dev.segbridge.session.Warnings;
import dev.segbridge.station.ScanResult.Outcome;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.RecordStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A station with START, on boards whose lids the test opens and closes. */
@Timeout(60)
class StartTest {
  private static final String PINS = "POWER=D6,START=D7";

  /** A bridge with a lid, on a simulated unit. */
  private static final class Lid extends BridgeKind {
    final SimulatedBoard board;
    private final Semaphore readings = new Semaphore(0);
    volatile boolean unplugged;

    Lid(String faults, boolean closed) {
      board = DriverRig.board(wire(Chips.named("bl55077"), PINS, Supply.UNKNOWN), faults);
      board.setStart(closed);
    }

    /** Each reading is counted as it begins, so the last of these begins after the debouncing. */
    void awaitReadings() throws InterruptedException {
      readings.drainPermits();
      readings.acquire(6);
    }

    void open() throws InterruptedException {
      board.setStart(false);
      awaitReadings();
    }

    void close() throws InterruptedException {
      board.setStart(true);
      awaitReadings();
    }

    @Override
    public String name() {
      return "lid";
    }

    @Override
    public Map<String, Integer> pins() {
      return numbered("D", 2, 7);
    }

    @Override
    protected List<String> defaultPins(ChipType chip) {
      return List.of("D2", "D3");
    }

    @Override
    public String voltages(Supply supply) {
      return "";
    }

    @Override
    public Bridge open(String argument, Wiring wiring) {
      return new Bridge() {
        @Override
        public Bits run(PinProgram program) {
          if (unplugged) {
            throw new BridgeException("unplugged");
          }
          if (program.blocks().stream().anyMatch(block -> block.contains(new Op.Sample(7)))) {
            readings.release();
          }
          program.play(board);
          return board.takeSamples();
        }

        @Override
        public String firmware() {
          return "lid";
        }

        @Override
        public LinkCounters counters() {
          return LinkCounters.ZERO;
        }

        @Override
        public void close() {}
      };
    }
  }

  @TempDir Path folder;
  private final Semaphore asked = new Semaphore(0);
  private final BlockingQueue<Boolean> answers = new LinkedBlockingQueue<>();
  private RecordStore store;
  private Station station;

  private void start(String steps, Lid... lids) throws InterruptedException {
    List<Setup> setups =
        Stream.of(lids)
            .map(
                lid ->
                    new Setup(
                        new BridgeSpec("lid", false, lid, ""),
                        Panels.load("bl55077"),
                        PINS,
                        Supply.UNKNOWN,
                        OptionalInt.empty(),
                        false,
                        Optional.empty(),
                        new Warnings(warning -> {})))
            .toList();
    store = new RecordStore(folder.resolve("r.db"));
    station =
        new Station(
            new StationSetup(
                new Script("t.seg", steps, Panels::load),
                "t.seg",
                setups,
                "S",
                "OP1",
                LabelReader.PLAIN,
                Rules.NONE),
            new StationListener() {});
    station.start(
        store,
        number ->
            new Prompter() {
              @Override
              public <T> T ask(Question<T> question) throws InterruptedException {
                asked.release();
                return question.reader().apply(new Reply.Marked(answers.take(), List.of()));
              }

              @Override
              public void requestKey(String key) {}
            },
        UnitHooks.NONE);
    for (Lid lid : lids) {
      lid.awaitReadings();
    }
  }

  @AfterEach
  void stop() {
    if (station != null) {
      station.close();
      store.close();
    }
  }

  private Outcome scan(String line) {
    return station.scan(line, 0).outcome();
  }

  /** The serial number and verdict that the fixture shows once the station is idle. */
  private String shown(int fixture) throws InterruptedException {
    station.await(station::isIdle);
    FixtureStatus status = station.status().fixtures().get(fixture - 1);
    return status.finished().map(attempt -> status.serial() + " " + attempt.verdict()).orElse("");
  }

  @Test
  void aTestNeedsAScanAndANewClosureInEitherOrder() throws InterruptedException {
    Lid lid = new Lid("", true);
    start("expect ack", lid);
    assertThat(scan("SN0")).as("closed at start-up").isEqualTo(Outcome.WAITING_FOR_START);
    assertThat(scan("SN1")).isEqualTo(Outcome.WAITING_FOR_START);
    lid.open();
    assertThat(station.status().waitingForStart()).isEqualTo("SN1");
    lid.close();
    assertThat(shown(1)).isEqualTo("SN1 PASS");
    assertThat(scan("SN1")).isEqualTo(Outcome.NOT_OPENED);
    lid.open();
    assertThat(shown(1)).isEqualTo("SN1 PASS");
    lid.close();
    assertThat(shown(1)).isEmpty();
    assertThat(scan("SN2")).isEqualTo(Outcome.STARTED);
    assertThat(shown(1)).isEqualTo("SN2 PASS");
    assertThat(lid.board.model().findings()).isEmpty();
  }

  @Test
  void aRefusedScanCancelsTheOneThatWaits() throws InterruptedException {
    Lid lid = new Lid("", false);
    start("expect ack", lid);
    scan("SN1");
    assertThat(scan("@7 SN2")).isEqualTo(Outcome.NO_SUCH_FIXTURE);
    lid.close();
    assertThat(shown(1)).isEmpty();
  }

  @Test
  void aScanGoesToTheFixtureThatIsClosedForIt() throws InterruptedException {
    Lid good = new Lid("", false);
    Lid empty = new Lid("absent", false);
    start("expect ack", good, empty);
    scan("SN1");
    empty.close();
    assertThat(shown(2)).isEqualTo("SN1 FAIL");
    empty.open();
    empty.close();
    good.close();
    assertThat(scan("SN2")).isEqualTo(Outcome.NEEDS_FIXTURE);
    assertThat(scan("@1 SN2")).isEqualTo(Outcome.STARTED);
    assertThat(shown(1)).isEqualTo("SN2 PASS");
  }

  @ParameterizedTest
  @CsvSource({"true, ERROR", "false, FAIL"})
  void aSecondClosureEndsAnOpenQuestion(boolean firstAnswer, String verdict)
      throws InterruptedException {
    Lid lid = new Lid("", false);
    start("step one\nshow 1\nask look\nstep two\nshow 2\nask look", lid);
    lid.close();
    answers.add(firstAnswer);
    scan("SN1");
    asked.acquire(2);
    lid.open();
    lid.close();
    assertThat(shown(1)).isEqualTo("SN1 " + verdict);
  }

  @Test
  void aSecondClosureDuringAWaitGivesErrorAndBeginsNoTest() throws InterruptedException {
    Lid lid = new Lid("", false);
    start("expect ack\nwait 2s", lid);
    lid.close();
    scan("SN1");
    lid.open();
    lid.close();
    assertThat(shown(1)).isEqualTo("SN1 ERROR");
    assertThat(scan("SN2")).isEqualTo(Outcome.WAITING_FOR_START);
  }

  @Test
  void aPedalMayBeReleasedDuringTheTest() throws InterruptedException {
    Lid pedal = new Lid("", false);
    start("show 1\nask look", pedal);
    scan("SN1");
    pedal.close();
    asked.acquire();
    pedal.open();
    answers.add(true);
    assertThat(shown(1)).isEqualTo("SN1 PASS");
  }

  @Test
  void aClosureFromBeforeAReconnectDoesNotCount() throws InterruptedException {
    Lid lid = new Lid("", false);
    start("expect ack", lid);
    lid.close();
    lid.unplugged = true;
    station.await(() -> !station.status().fixtures().get(0).offline().isEmpty());
    lid.unplugged = false;
    lid.awaitReadings();
    assertThat(scan("SN1")).isEqualTo(Outcome.WAITING_FOR_START);
  }

  @Test
  void pipedSerialNumbersWaitForTheSimulatedLidsInTurn() throws IOException {
    StationRig rig = new StationRig(folder, "panel bl55077~expect ack");
    rig.line("SN1\nSN2\nSN3\n", "--bridge sim --bridge sim:absent --pins " + PINS).exits(1);
    assertThat(rig.stored()).containsExactly("SN1 PASS", "SN2 FAIL", "SN3 PASS");
  }
}
