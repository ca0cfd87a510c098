package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.Xml;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.station.report.Language;
import dev.segbridge.station.report.OpenHtfFiles;
import dev.segbridge.station.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String NASTY = "=1+1\"<i>&',中;--";

  @TempDir Path folder;
  private StationRig rig;

  /** Four units: one passes at once, one after an ERROR, one after a FAIL, and one fails. */
  @BeforeEach
  void test() throws IOException {
    rig = new StationRig(folder, "panel tx3-box~step Look~pattern all~ask look");
    rig.line("007\ny\nB\n1a\n" + NASTY + "\n1a\nD\n", "--bridge sim --station east").exits(3);
    rig.line("D\ny\nB\ny\n", "--bridge sim --station west").ok();
  }

  private Run report(String options) {
    return Run.cli("report --language en " + options + " --db", rig.db).ok();
  }

  @Test
  void csvOpensInExcelWithItsTextIntact() throws IOException {
    String csv = report("--format csv").out();
    assertThat(csv).startsWith("\uFEFFserial,attempt,verdict,").endsWith("\r\n");
    List<CSVRecord> rows =
        CSVFormat.EXCEL
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(csv.substring(1)))
            .getRecords();
    assertThat(rows)
        .extracting(row -> row.get("serial") + " " + row.get("verdict"))
        .containsExactly(
            "'007 PASS", "B FAIL", "'" + NASTY + " FAIL", "D ERROR", "D PASS", "B PASS");
    assertThat(rows)
        .allMatch(
            row ->
                row.get("simulated").equals("simulated") && row.get("script_hash").length() == 64);
  }

  @ParameterizedTest
  @CsvSource({
    "SN001, SN001",
    "12345, 12345",
    "MARK12, MARK12",
    "A-1, A-1",
    "1234567890123456, '''1234567890123456'",
    "12E3, '''12E3'",
    "3-4, '''3-4'",
    "MAR1, '''MAR1'",
    "@x, '''@x'",
    "TRUE, '''TRUE'"
  })
  void onlyWhatExcelWouldChangeIsMarked(String serial, String cell) {
    rig.line(serial + "\ny\n", "--bridge sim").ok();
    assertThat(report("--serial " + serial).out().lines().toList().get(1)).startsWith(cell + ",");
  }

  @Test
  void jsonHasTheShapeOfAnOpenHtfRecord() {
    JsonTree record = report("--format json").json().at(2);
    assertThat(record.text())
        .contains(
            "station_id=east",
            "start_time_millis=",
            "end_time_millis=",
            "code_info={name=unit.seg",
            "log_records=[]",
            "simulated=true");
    assertThat(
            record.text("dut_id")
                + record.text("outcome")
                + record.text("phases", 0, "measurements", "check", "outcome"))
        .isEqualTo(NASTY + "FAILFAIL");
  }

  @Test
  void junitIsWellFormed() throws Exception {
    assertThat(
            Xml.at(
                report("--format junit").out(),
                "concat(count(//testsuite), count(//failure), count(//error), //testsuite[3]/@name)"))
        .isEqualTo("621" + NASTY + " attempt 1 (simulated)");
  }

  @Test
  void htmlHasYieldParetoAndHeatMapAndNeedsNothingElse() {
    String html = report("--format html").out();
    assertThat(html)
        .contains(
            "50.0 %",
            "2 of 4 units",
            "6 of these 6 attempts were simulated",
            "segment 1a (SEG4/GRID4) dead<td class=\"n\">2",
            "&lt;i&gt;&amp;");
    assertThat(html)
        .contains("data-name=\"1a\" fill=\"#7f0000\"><title>1a: 2 failures")
        .doesNotContain("<i>&", "<script", "src=", "href=");
  }

  @Test
  void filtersNarrowTheRecordsButARetestIsStillARetest() {
    assertThat(StationRig.attempts(report("--json --station west")))
        .containsExactly("D PASS", "B PASS");
    assertThat(report("--format html --station west").out()).contains("1 of 1 unit");
    assertThat(
            StationRig.attempts(
                report("--json --serial B --since 2000-01-01 --until 2999/01/01T08:00+08:00")))
        .containsExactly("B FAIL", "B PASS");
    assertThat(StationRig.attempts(report("--json --until 2000-01-01"))).isEmpty();
    assertThat(
            StationRig.attempts(Run.cli("report --json --serial", "x' OR '1'='1", "--db", rig.db)))
        .isEmpty();
    assertThat(StationRig.attempts(report("--json --until 9999-12-31"))).hasSize(6);
    assertThat(report("--format html --since 2000-01-01").out())
        .contains(
            "only from "
                + Instant.parse("2000-01-01T00:00:00Z")
                    .atZone(ZoneId.systemDefault())
                    .toLocalDate());
    Run.cli("report --since 2026-03-02 --until 2026-03-01 --db", rig.db).refuses("Swap them");
    Run.cli("report --db", rig.db, "--out", folder.resolve("shift.xlsx")).refuses(".csv");
    Run.cli("report --since 01/02/2026 --db", rig.db).refuses("is not a time");
    Run.cli("report --db", rig.db, "--out", rig.db).refuses("--force");
    Run.cli("report --db", folder.resolve("typo.db")).refuses("no such file");
  }

  @Test
  void twoStepsWithOneNameAreTwoTestCases() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("twice.seg"),
            "step A\nexpect ack\nstep \"A (2)\"\nexpect ack\nstep A\nexpect ack\n");
    Path xml = folder.resolve("run.xml");
    Run.cli("run --chip bl55077 --bridge sim", script, "--junit", xml).ok();
    assertThat(
            Xml.at(
                Files.readString(xml),
                "concat(//testcase[1]/@name, '|', //testcase[2]/@name, '|', //testcase[3]/@name)"))
        .isEqualTo("A|A (2)|A (3)");
  }

  @Test
  void aScriptThatNeverLooksAtThePanelGetsAWarning() throws IOException {
    assertThat(rig.line("", "--bridge sim").err()).doesNotContain("every COM open");
    assertThat(
            new StationRig(folder, "expect ack")
                .line("E\n", "--chip bl55077 --bridge sim")
                .ok()
                .err())
        .contains("warning: ", "every COM open");
  }

  @Test
  void openHtfRecordsHaveTheFieldsOfTestRecordAndPhaseRecord() throws IOException {
    rig.line("CON\ny\ncon\nabandon\n../a:b*\ny\n", "--bridge sim --product P7");
    Path out = folder.resolve("new/records");
    for (int run = 0; run < 2; run++) {
      assertThat(Run.cli("report --format openhtf --db", rig.db, "--out", out).ok().out())
          .contains("9 records");
    }
    Map<String, JsonTree> bySerial = new HashMap<>();
    try (Stream<Path> listed = Files.list(out)) {
      List<Path> files = listed.toList();
      assertThat(files)
          .hasSize(9)
          .allMatch(file -> file.getFileName().toString().matches("[\\w-]+_[0-9a-f]{32}\\.json"));
      for (Path file : files) {
        JsonTree record = JsonTree.parse(Files.readString(file));
        bySerial.put(record.text("dut_id"), record);
      }
    }
    assertThat(bySerial.get("con").text("outcome")).isEqualTo("ABORTED");
    assertThat(bySerial.get("../a:b*").text("metadata", "part_number")).isEqualTo("P7");
    JsonTree failed = bySerial.get(NASTY);
    assertThat(failed.text("metadata", "part_number")).isEqualTo("tx3-box");
    assertThat(failed.text("phases", 0, "measurements", "segments", "measured_value"))
        .isEqualTo("1a");
    assertThat(fields(failed))
        .contains(
            "dut_id",
            "station_id",
            "start_time_millis",
            "end_time_millis",
            "outcome",
            "outcome_details",
            "code_info",
            "metadata",
            "phases",
            "subtests",
            "branches",
            "checkpoints",
            "diagnosers",
            "diagnoses",
            "log_records",
            "marginal");
    assertThat(fields(failed.at("phases", 0)))
        .containsExactlyInAnyOrder(
            "descriptor_id",
            "name",
            "codeinfo",
            "measurements",
            "options",
            "diagnosers",
            "subtest_name",
            "start_time_millis",
            "end_time_millis",
            "attachments",
            "diagnosis_results",
            "failure_diagnosis_results",
            "result",
            "outcome",
            "marginal");
    Run.cli("report --format openhtf --db", rig.db).refuses("--out FOLDER");
    Run.cli("report --format openhtf --db", rig.db, "--out", rig.script).refuses("need a folder");
  }

  /** The digest of "abc" is the example in FIPS 180. */
  @Test
  void openHtfRecordsHoldTheirAttachments() throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + rig.db);
        Statement sql = connection.createStatement()) {
      for (int number = 1; number <= 2; number++) {
        sql.execute(
            "INSERT INTO attachments SELECT id, 1, "
                + number
                + ", 'photo', 'image/jpeg', x'616263' FROM units");
      }
    }
    Path out = folder.resolve("records");
    Run.cli("report --format openhtf --serial 007 --db", rig.db, "--out", out).ok();
    try (Stream<Path> files = Files.list(out)) {
      JsonTree attachments =
          JsonTree.parse(Files.readString(files.findFirst().orElseThrow()))
              .at("phases", 0, "attachments");
      assertThat(fields(attachments)).containsExactlyInAnyOrder("photo", "2-photo");
      assertThat(attachments.text("photo"))
          .contains(
              "mimetype=image/jpeg", "sha1=a9993e364706816aba3e25717850c26c9cd0d89d", "data=YWJj");
    }
  }

  private static List<String> fields(JsonTree object) {
    return ((Map<?, ?>) object.value()).keySet().stream().map(String::valueOf).toList();
  }

  @Test
  void noOutputReplacesAnyPartOfAnyDatabase() throws IOException {
    Path other = Files.copy(rig.db, folder.resolve("other.db"));
    for (String ending : List.of("", "-wal", ".lock")) {
      for (String format : List.of("csv", "openhtf")) {
        Run.cli(
                "report --force --format " + format + " --db",
                rig.db,
                "--db",
                other,
                "--out",
                rig.db + ending)
            .refuses("--out");
      }
    }
    assertThat(rig.stored()).hasSize(6);
  }

  @Test
  void theChinesePageFollowsTheLocale() {
    List<String> words = Run.words("report --format html --db", rig.db);
    assertThat(
            Run.with(InputStream.nullInputStream(), Map.of("LANG", "zh_CN.UTF-8"), words)
                .ok()
                .out())
        .contains("lang=\"zh-CN\"", "4 件中通过 2 件", "笔段 1a (SEG4/GRID4) 不亮", "输入在回答之前已结束")
        .doesNotContain("Yield", "failure", "<i>&");
    Run.cli("report --language fr --db", rig.db).refuses("en", "zh");
  }

  @Test
  void hoursAreLocalAndAFailureWithoutAnEndIsReported() throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + rig.db);
        Statement sql = connection.createStatement()) {
      sql.execute("UPDATE units SET started_utc = '2026-03-01T20:45:00.000Z', finished_utc = NULL");
    }
    StringWriter html = new StringWriter();
    try (RecordReader records = RecordReader.open(rig.db.toString(), Map.of())) {
      Report.named("html", Language.ENGLISH, ZoneId.of("Asia/Kolkata"))
          .write(records, RecordFilter.ALL, html);
      assertThat(OpenHtfFiles.write(records, RecordFilter.ALL, folder.resolve("htf"))).isEqualTo(6);
    }
    assertThat(html.toString())
        .contains("Asia/Kolkata (UTC+05:30)", "<td>2026-03-02 02:00 ", "2026-03-02 02:15:00");
    assertThat(report("--json").json().at(2).text())
        .contains("end_time_millis=null", "outcome=FAIL");
  }

  @Test
  void samplesAreShownButCountInNoFigure() {
    rig.line("GOLD\ny\nRED\n2b\n", "--bridge sim --good-sample GOLD --bad-sample RED");
    assertThat(report("--format html").out())
        .contains(
            "2 of 4 units", "Known good: as expected", "Known bad: as expected", "2b: 0 failures")
        .doesNotContain("segment 2b");
    assertThat(report("--serial RED").out())
        .contains(",product,lot,sample\r\n")
        .endsWith(",,,bad\r\n");
  }

  @Test
  void everyDatabaseIsReadAndFullWidthFiltersMatch() throws Exception {
    StationRig other =
        new StationRig(
            Files.createDirectory(folder.resolve("other")), "panel tx3-box~pattern all~ask look");
    other.line("S1\ny\n", "--bridge sim --product P1 --lot L1 --station 一线（东）").ok();
    other.line("S1\n1a\n", "--bridge sim --product P2 --lot L2");
    Function<String, Run> both =
        options -> Run.cli("report " + options + " --db", other.db, "--db", rig.db).ok();
    assertThat(StationRig.attempts(both.apply("--json"))).hasSize(8);
    assertThat(StationRig.attempts(both.apply("--json --serial Ｓ１")))
        .containsExactly("S1 PASS", "S1 FAIL");
    assertThat(StationRig.attempts(both.apply("--json --station 一线（东）")))
        .containsExactly("S1 PASS");
    assertThat(both.apply("--json --product Ｐ２").json().text(0, "metadata", "lot")).isEqualTo("L2");
    assertThat(both.apply("--lot Ｌ１").out().lines().skip(1))
        .singleElement()
        .asString()
        .endsWith(",P1,L1,");
    assertThat(
            Xml.at(
                both.apply("--format junit --lot L2").out(),
                "concat(//testsuite/@name, //property[@name='lot']/@value)"))
        .isEqualTo("P2 S1 attempt 1 (simulated)L2");
  }

  @Tag("rig")
  @Test
  void aFullDiskIsNotTheUsersMistake() {
    assertThat(Run.cli("report --out /dev/full --db", rig.db).exits(3).err())
        .contains("Check the disk");
    assertThat(Run.cli("panel draw tx3-box --svg /dev/full").exits(3).err())
        .contains("Check the disk");
  }

  @Tag("rig")
  @Test
  void aReaderThatHasHeardEnoughIsNoFault() throws Exception {
    Process report =
        new ProcessBuilder(Run.java(Main.class, Run.words("report --db", rig.db))).start();
    report.getInputStream().close();
    assertThat(report.getErrorStream().readAllBytes()).asString().doesNotContain("cannot write");
    assertThat(report.waitFor()).isZero();
  }
}
