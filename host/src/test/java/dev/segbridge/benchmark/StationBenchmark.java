package dev.segbridge.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.SimulatedOperator;
import dev.segbridge.script.Runner;
import dev.segbridge.script.Script;
import dev.segbridge.script.StepContext;
import dev.segbridge.script.StepListener;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import dev.segbridge.station.Rules;
import dev.segbridge.station.ScanResult;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationListener;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.UnitHooks;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.station.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Compares the time that a station adds to each unit with one durable commit on the same disk. */
final class StationBenchmark {
  private static final int ROUNDS = 15;
  private static final int UNITS_A_ROUND = 200;

  private final Script script =
      new Script("unit.seg", "step Bus\nexpect ack\nstep Text\nshow 1", Panels::load);
  private final Setup setup = Setup.of("sim", Panels.load("bl55077"));
  private final Random random = new Random(1);

  private StationBenchmark() {}

  static void run(Figures figures) throws Exception {
    StationBenchmark benchmark = new StationBenchmark();
    Path db = benchmark.seeded();
    List<Double> added = new ArrayList<>();
    for (int stored : new int[] {100_000, 1_000_000}) {
      fill(db, stored);
      double[] result = benchmark.measure(db);
      figures.note(
          "%d stored: the station adds %.3f ms a unit; a bare commit takes %.3f ms",
          stored, result[0], result[1]);
      figures.atMost("  added", result[2], 3, "x a bare durable commit");
      added.add(result[0]);
    }
    figures.atMost(
        "1,000,000 stored against 100,000", added.get(1) / added.get(0), 1.25, "x the time");
  }

  static void export(Figures figures) throws Exception {
    Path db = new StationBenchmark().seeded();
    fill(db, 1_000_000);
    Path out = Processes.scratch("export");
    for (String format : Report.FORMATS) {
      double seconds =
          Processes.seconds(
              Processes.segbridge("report --format " + format + " --db", db), out, "-Xmx128m");
      figures.note(
          "%s of a million units in a 128 MB heap: %d kB in %.0f s",
          format, Files.size(out) / 1000, seconds);
    }
  }

  /** A new database with a few thousand real records; making them also warms the JVM. */
  private Path seeded() throws Exception {
    Path db = Processes.scratch("line.db");
    Processes.scratch("line.db-wal");
    Processes.scratch("line.db-shm");
    measure(db);
    return db;
  }

  /** Copies the first unit and its steps, under random serial numbers and earlier times. */
  private static void fill(Path db, int total) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + db);
        Statement sql = connection.createStatement()) {
      connection.setAutoCommit(false);
      sql.execute(
          "CREATE TEMP TABLE n AS WITH RECURSIVE c(i) AS (SELECT max(sequence) + 1 FROM units UNION ALL SELECT i + 1 FROM c WHERE i < "
              + total
              + ") SELECT i FROM c");
      sql.execute(
          "INSERT INTO units (id, serial, attempt, station, fixture, operator, simulated, started_utc, finished_utc, verdict, tool_version, script_name, script_hash, panel_name, panel_hash, sequence)"
              + " SELECT printf('%032x', i), 'SN' || (abs(random()) % 10000000000), 1, station, fixture, operator, simulated, started_utc, finished_utc, verdict, tool_version,"
              + " script_name, script_hash, panel_name, panel_hash, i FROM n, units WHERE sequence = 1");
      sql.execute(
          "INSERT INTO steps SELECT printf('%032x', i), position, name, verdict, judge, message, segments, causes, millis FROM n, steps WHERE unit_id = (SELECT id FROM units WHERE sequence = 1)");
      connection.commit();
    }
  }

  /** The medians, over interleaved rounds, of the added time, the bare commit, and their ratio. */
  private double[] measure(Path db) throws Exception {
    List<Double> added = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    try (Connection plain =
            DriverManager.getConnection(
                "jdbc:sqlite:"
                    + Processes.scratch("bare.db")
                    + "?journal_mode=WAL&synchronous=FULL");
        Statement create = plain.createStatement();
        RecordStore store = new RecordStore(db);
        Session session = Session.of(setup);
        Station station =
            new Station(
                new StationSetup(
                    script,
                    "unit.seg",
                    List.of(setup),
                    "bench",
                    "bench",
                    LabelReader.PLAIN,
                    Rules.NONE),
                new StationListener() {})) {
      create.execute("CREATE TABLE t (serial TEXT)");
      PreparedStatement insert = plain.prepareStatement("INSERT INTO t VALUES ('SN0000000000')");
      station.start(store, number -> new SimulatedOperator(), UnitHooks.NONE);
      for (int round = 0; round < ROUNDS; round++) {
        double alone =
            millis(
                () -> {
                  session.restart();
                  return Runner.run(
                      script,
                      new StepContext(session, StepListener.SILENT, new SimulatedOperator()),
                      step -> {});
                });
        added.add(
            millis(
                    () -> {
                      ScanResult taken = station.scan("SN" + random.nextLong(10_000_000_000L), 0);
                      station.await(station::isIdle);
                      return taken;
                    })
                - alone);
        bare.add(millis(insert::executeUpdate));
      }
      assertThat(station.summary().units().count(Verdict.PASS)).isEqualTo(ROUNDS * UNITS_A_ROUND);
    }
    return new double[] {
      Figures.median(added),
      Figures.median(bare),
      Figures.median(IntStream.range(0, ROUNDS).mapToObj(i -> added.get(i) / bare.get(i)).toList())
    };
  }

  private static double millis(Callable<?> unit) throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < UNITS_A_ROUND; i++) {
      unit.call();
    }
    return (System.nanoTime() - start) / 1e6 / UNITS_A_ROUND;
  }
}
