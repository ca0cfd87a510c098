package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.prompt.Question;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.Pty;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.SimulatedOperator;
import dev.segbridge.script.Script;
import dev.segbridge.session.Setup;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.RecordStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The terminal's flow with a person at the keyboard, who must have time to load each unit. */
@Tag("rig")
class TypedScanTest {
  @TempDir Path folder;

  private static ChildProcess start(StationRig rig, String options) throws IOException {
    return new ChildProcess(
        Run.java(
            Main.class, Run.words("line " + options, rig.arguments()), "-Dsegbridge.typed=true"));
  }

  /** Fixture 2 is free first. By turns alone, fixture 1 would come next once it is free too. */
  @Test
  void aUnitGoesToTheFixtureThatWasNamedThoughAnotherIsFreeByThen() throws InterruptedException {
    Script script = new Script("t.seg", "expect ack\nshow 1\nask look", Panels::load);
    List<Setup> fixtures =
        Stream.of("sim", "sim:absent")
            .map(bridge -> Setup.of(bridge, Panels.load("bl55077")))
            .toList();
    Semaphore looked = new Semaphore(0);
    try (RecordStore store = new RecordStore(folder.resolve("r.db"));
        Station station =
            new Station(
                new StationSetup(
                    script, "t.seg", fixtures, "S", "OP1", LabelReader.PLAIN, Rules.NONE),
                new StationListener() {})) {
      station.start(
          store,
          number ->
              new SimulatedOperator() {
                @Override
                public <T> T ask(Question<T> question) {
                  looked.acquireUninterruptibly();
                  return super.ask(question);
                }
              },
          UnitHooks.NONE);
      station.scan("SN1", 1);
      station.scan("SN2", 2);
      station.await(() -> station.next().isPresent());
      looked.release();
      station.await(station::isIdle);
      assertThat(station.scan("SN3", 0).fixture()).isEqualTo(2);
    }
  }

  @Test
  void aScanWhileTheFixtureIsBusyIsNotTestedOnTheLastPanel() throws IOException {
    StationRig rig = new StationRig(folder, "panel bl55077~expect ack~wait 1s");
    try (Pty pty = StationRig.bridge("bl55077");
        ChildProcess line = start(rig, "--bridge serial:" + pty.path)) {
      line.until("Scan a serial number");
      assertThat(line.type("SN1\nSN2\n").until("SN2")).contains("too early");
    }
    assertThat(rig.stored()).containsExactly("SN1 PASS");
  }
}
