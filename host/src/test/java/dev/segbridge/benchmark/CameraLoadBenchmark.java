package dev.segbridge.benchmark;

import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.camera.CameraFixture;
import dev.segbridge.rig.camera.SecondRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * Runs the released station in a 256 MB heap, with two fixtures that test without a pause. Each has
 * a serial bridge and a 1280 x 720 stream at 30 frames a second.
 */
final class CameraLoadBenchmark {
  private static final String PANEL = "dvd-front";
  private static final int WARM_UP_ROUNDS = 3;
  private static final long MEASURED_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final ChildProcess station;
  private int units;
  private int passed;

  private CameraLoadBenchmark(ChildProcess station) {
    this.station = station;
  }

  static void run(Figures figures) throws Exception {
    Path script = Files.writeString(Processes.scratch("camera.seg"), "expect segments\n");
    Processes.scratch("camera.db-wal");
    Processes.scratch("camera.db-shm");
    List<String> command = Run.words("env JAVA_OPTS=-Xmx256m");
    command.addAll(
        Processes.segbridge(
            "line --operator OP1 --panel " + PANEL,
            script,
            "--db",
            Processes.scratch("camera.db")));
    try (CameraFixture first = fixture(1);
        CameraFixture second = fixture(2)) {
      List<CameraFixture> fixtures = List.of(first, second);
      for (CameraFixture fixture : fixtures) {
        Path reference = Processes.scratch("camera" + fixtures.indexOf(fixture) + ".reference");
        fixture.learn(reference);
        command.addAll(Run.words(fixture.options(), "--reference", reference));
      }
      try (ChildProcess station = new ChildProcess(command)) {
        new CameraLoadBenchmark(station).measure(figures, fixtures);
      }
    }
  }

  private static CameraFixture fixture(int seed) throws IOException {
    CameraFixture fixture =
        new CameraFixture(
            Panels.load(PANEL), SecondRenderer.Glass.GREEN_LED, 1280, 720, 100_000 + seed);
    // Drawing every frame would take most of the two cores away from the station.
    fixture.reusesFrames = true;
    return fixture;
  }

  private void measure(Figures figures, List<CameraFixture> fixtures) throws IOException {
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      testTwoUnits();
    }
    double heapBefore = liveMegabytes();
    units = 0;
    passed = 0;
    fixtures.forEach(fixture -> fixture.framesSent.set(0));
    long cpu = cpuNanos();
    long start = System.nanoTime();
    while (System.nanoTime() - start < MEASURED_NANOS) {
      testTwoUnits();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double cores = (cpuNanos() - cpu) / 1e9 / seconds;
    long frames =
        fixtures.stream().mapToLong(fixture -> fixture.framesSent.get()).min().orElseThrow();
    double heapAfter = liveMegabytes();
    figures.note(
        "%d units on two fixtures, %.1f s for each; live heap %.1f MB, then %.1f MB",
        units, 2 * seconds / units, heapBefore, heapAfter);
    figures.atMost("good units that did not pass", units - passed, 0, "units");
    figures.atLeast("frames taken from the slower stream", frames / seconds, 29, "a second");
    figures.atMost("the station's processor time", cores, 2, "cores");
    figures.atMost("growth of the live heap", heapAfter - heapBefore, 2, "MB");
  }

  private void testTwoUnits() throws IOException {
    station.type("@1 " + UUID.randomUUID() + "\n@2 " + UUID.randomUUID() + "\n");
    for (int i = 0; i < 2; i++, units++) {
      passed += station.until(" attempt 1, fixture ").contains("PASS") ? 1 : 0;
    }
  }

  private long cpuNanos() {
    return station.process.info().totalCpuDuration().orElseThrow().toNanos();
  }

  /** The histogram follows a full collection, and its last word is the total in bytes. */
  private double liveMegabytes() {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    String histogram =
        Run.process(Run.words("", jcmd, station.process.pid(), "GC.class_histogram"))
            .ok()
            .out()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }
}
