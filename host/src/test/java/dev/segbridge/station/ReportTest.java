package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.Xml;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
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
    return Run.cli("report " + options + " --db", rig.db).ok();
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
        .contains("only from 2000-01-01 00:00:00");
    Run.cli("report --since 2026-03-02 --until 2026-03-01 --db", rig.db).refuses("Swap them");
    Run.cli("report --db", rig.db, "--out", folder.resolve("shift.xlsx")).refuses(".csv");
    Run.cli("report --since 01/02/2026 --db", rig.db).refuses("is not a time");
    Run.cli("report --db", rig.db, "--out", rig.db).refuses("--force");
    Run.cli("report --db", folder.resolve("typo.db")).refuses("no such file");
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
