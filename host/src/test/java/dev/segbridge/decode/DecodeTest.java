package dev.segbridge.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.Display;
import dev.segbridge.capture.Capture;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  @TempDir Path folder;

  private Path trace(String line) {
    Path file = folder.resolve("trace.vcd");
    Run.cli(line + " --trace", file);
    return file;
  }

  /** What sigrok exports from a session that it made of this input. */
  private Path exported(Path input, String from, String to) {
    Path session = folder.resolve("session.sr");
    Path export = folder.resolve("export");
    Run.process(Run.words("sigrok-cli -I " + from + " -i", input, "-o", session)).ok();
    Run.process(Run.words("sigrok-cli -O " + to + " -i", session, "-o", export)).ok();
    return export;
  }

  /** Saleae's form, sampled at a rate, with the channels' default names. */
  private String saleae(Path vcd, int wires, double hertz) throws IOException {
    Map<Long, Integer> samples = new TreeMap<>();
    try (Capture capture = Capture.open(vcd, OptionalLong.empty())) {
      long end =
          capture.play(
              IntStream.range(0, wires).toArray(),
              (time, levels) -> samples.put((long) Math.ceil(time * hertz / 1e9), levels));
      samples.put(
          (long) (end * hertz / 1e9) + 1, List.copyOf(samples.values()).get(samples.size() - 1));
    }
    StringBuilder csv = new StringBuilder("Time [s]");
    IntStream.range(0, wires).forEach(wire -> csv.append(",Channel ").append(wire));
    samples.forEach(
        (sample, levels) -> {
          csv.append(String.format(Locale.ROOT, "\n%.9f", sample / hertz - 0.001));
          IntStream.range(0, wires).forEach(wire -> csv.append(',').append(levels >> wire & 1));
        });
    return csv.append('\n').toString();
  }

  @ParameterizedTest
  @CsvSource({
    "fzh181, 'display control: on, pulse width 14/16'",
    "fzh114, address GR1: write 6 bytes",
    "fzh1691, 'running, FRAME, 1/3 bias, 3.0 V'",
    "bl55077, DEVICE SELECT 0; LOAD DATA POINTER 0; write 20 bytes",
    "fm1906, SYS EN; LCD ON"
  })
  void ourOwnTraceReadsBackInDatasheetWords(String chip, String words) {
    Path trace = trace("show 12.34 --chip " + chip);
    assertThat(Run.cli("decode --chip " + chip, trace).ok().out())
        .contains(words, "\"12.34\"", "No findings");
  }

  @Test
  void theReferencePanelFollowsTheCapturedMode() {
    assertThat(
            Run.cli("decode --json --chip bl55077", trace("show 42 --chip bl55077 --set mux=1:3"))
                .ok()
                .json()
                .text("text"))
        .isEqualTo("42");
  }

  @Test
  void breachesAreFoldedAndFailTheCapture() {
    JsonTree json =
        Run.cli("decode --json --chip fzh181", trace("clear --chip fzh181 --clock 2M --force"))
            .exits(1)
            .json();
    assertThat(json.each("findings", "level")).containsExactly("error", "error", "error");
    assertThat(json.at("findings", 0).text("count")).isEqualTo("144");
    assertThat(json.at("findings", 0).text("time_ns")).isEqualTo("2750");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bl55077", "fzh1691"})
  void aNackIsAWarning(String chip) {
    JsonTree json =
        Run.cli("decode --json --chip " + chip, trace("clear --bridge sim:absent --chip " + chip))
            .ok()
            .json();
    assertThat(json.each("findings", "message")).anyMatch(message -> message.contains("NACK"));
  }

  /** At 3 MHz a 500 ns pulse measures 333 ns or 667 ns. */
  @ParameterizedTest
  @ValueSource(doubles = {3e6, 12e6, 24e6})
  void samplingAloneIsNoBreach(double hertz) throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("digital.csv"), saleae(trace("show 12.34 --chip fzh181"), 3, hertz));
    Run.cli("decode --chip bl55077", csv).refuses("no channel is called SCL", "SCL=Channel 0");
    assertThat(
            Run.cli("decode --chip fzh181 --pins STB=0,CLK=D1", "--pins", "DIO=channel 2", csv)
                .ok()
                .out())
        .contains("\"12.34\"");
  }

  @Test
  void aRealBreachSurvivesSampling() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("digital.csv"),
            saleae(trace("clear --chip fzh181 --clock 1.2M --force"), 3, 24e6));
    assertThat(Run.cli("decode --chip fzh181 --pins STB=0,CLK=1,DIO=2", csv).exits(1).out())
        .contains("sample period of 43 ns");
  }

  @Test
  void aCsvThatASpreadsheetHasSavedReadsTheSame() throws IOException {
    String saved =
        "逻辑分析仪;\r\n\r\n"
            + saleae(trace("show 12:34"), 1, 1e6)
                .replace(',', ';')
                .replace('.', ',')
                .replace("\n", "\r\n");
    Path csv = Files.write(folder.resolve("excel.csv"), saved.getBytes(Charset.forName("GBK")));
    assertThat(Run.cli("decode --json --panel weact-clock", csv).ok().json().text("text"))
        .isEqualTo("12:34");
  }

  @Test
  void theTimeMayBeInAnyColumnAndADamagedFirstRowIsNoTitle() throws IOException {
    String csv = saleae(trace("show 12:34"), 1, 1e6);
    Path turned =
        Files.writeString(
            folder.resolve("turned.csv"),
            csv.replaceAll("(.*),(.*)", "$2,$1").replace("\n1,", "\n1.0,"));
    assertThat(Run.cli("decode --json --panel weact-clock", turned).ok().json().text("text"))
        .isEqualTo("12:34");
    Run.cli(
            "decode --panel weact-clock",
            Files.writeString(folder.resolve("bad.csv"), csv.replaceFirst("\n[^,]*", "\n#REF!")))
        .refuses("bad.csv:2:", "not a time");
  }

  /** Cut anywhere, a sound capture has no error, and its last picture still reads. */
  @ParameterizedTest
  @ValueSource(strings = {"fzh181", "fzh114", "fzh1691", "bl55077", "fm1906"})
  void aCaptureMayStartInMidFrame(String name) throws IOException {
    ChipType chip = Chips.named(name);
    Path vcd = folder.resolve("two.vcd");
    try (Display display = Display.builder("sim", name).trace(vcd).open()) {
      display.show("8.765");
      display.refresh();
    }
    List<String> rows = saleae(vcd, chip.wires().size(), 1e8).lines().toList();
    for (int cut = 2; cut < rows.size() / 2; cut += 1 + rows.size() / 90) {
      Path csv =
          Files.writeString(
              folder.resolve("late.csv"),
              "Time [s],"
                  + String.join(",", chip.wires())
                  + "\n"
                  + String.join("\n", rows.subList(cut, rows.size())));
      Run run = Run.cli("decode --json --chip " + name, csv);
      assertThat(run.json().each("findings", "level"))
          .as("from row %d: %s", cut, run.json().text("findings"))
          .doesNotContain("error");
      assertThat(run.json().text("text")).isEqualTo("8.765");
    }
  }

  @Tag("rig")
  @ParameterizedTest
  @ValueSource(
      strings = {"srzip", "vcd", "csv", "csv:time=true", "csv:time=true:dedup=true:label=channel"})
  void whateverSigrokExportsIsRead(String format) {
    Path export = exported(trace("show 12.34 --chip bl55077"), "vcd:downsample=25", format);
    JsonTree json = Run.cli("decode --json --chip bl55077", export).ok().json();
    assertThat(json.text("text")).isEqualTo("12.34");
    assertThat(json.text("sample_period_ns")).isEqualTo("250");
    assertThat(json.items("findings")).isEmpty();
  }

  /** sigrok writes the period of 2.5 us as 2, and 62.5 ns as 62. */
  @Tag("rig")
  @ParameterizedTest
  @ValueSource(ints = {400_000, 16_000_000, 24_000_000})
  void sigroksRoundedTimesAreNoBreach(int hertz) throws IOException {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    int[] last = {3};
    try (Capture capture = Capture.open(trace("show 12.34 --chip bl55077"), OptionalLong.empty())) {
      capture.play(
          new int[] {0, 1},
          (time, levels) -> {
            while (samples.size() < time * hertz / 1_000_000_000) {
              samples.write(last[0]);
            }
            last[0] = levels;
          });
    }
    samples.write(last[0]);
    Path raw = Files.write(folder.resolve("raw"), samples.toByteArray());
    Path csv = exported(raw, "binary:numchannels=2:samplerate=" + hertz, "csv:time=true");
    JsonTree json = Run.cli("decode --json --chip bl55077 --pins SCL=0,SDA=1", csv).ok().json();
    assertThat(json.text("text")).isEqualTo("12.34");
    assertThat(json.items("findings")).isEmpty();
  }

  @Tag("rig")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"(?m)^(\\d+),|$1.0,", "(?m)^(;.*)|\"$1\","})
  void sigroksCsvKeepsItsUnitWhenASpreadsheetSavesIt(String pattern, String saved)
      throws IOException {
    String csv =
        Files.readString(
            exported(
                trace("show 12:34"),
                "vcd:downsample=250",
                "csv:time=true:dedup=true:label=channel"));
    Path file = Files.writeString(folder.resolve("saved.csv"), csv.replaceAll(pattern, saved));
    assertThat(Run.cli("decode --json --panel weact-clock", file).ok().json().text("text"))
        .isEqualTo("12:34");
  }

  @Test
  void tooFewSamplesAreNamedBesideTheErrorsThatTheyCause() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("slow.csv"), saleae(trace("show 12.34 --chip fzh181"), 3, 1.6e6));
    assertThat(Run.cli("decode --chip fzh181 --pins STB=0,CLK=1,DIO=2", csv).exits(1).out())
        .contains("capture again at a higher rate");
  }

  @ParameterizedTest
  @CsvSource({"SDA, a, ''", "sda, z, ''", "SDA, z, dut.SDA (number 0)"})
  void aNamesakeIsNeverTakenByChance(String name, String code, String refusal) throws IOException {
    String other =
        "$scope module dut $end $var wire 1 " + code + " " + name + " $end $upscope $end\n";
    String body =
        Files.readString(trace("show 7"))
            .replaceFirst("(?=\\$scope)", Matcher.quoteReplacement(other));
    Path vcd =
        Files.writeString(
            folder.resolve("two.vcd"), body.replaceFirst("module (?!dut)\\S+", "module top"));
    Run run = Run.cli("decode --json --panel weact-clock", vcd);
    if (!refusal.isEmpty()) {
      run.refuses("2 channels could be SDA", refusal, "--pins");
      run = Run.cli("decode --json --panel weact-clock --pins SDA=top.SDA", vcd);
    }
    assertThat(run.ok().json().text("text")).isEqualTo("7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "GBK"})
  void aVcdReadsTheSameInAnyEncoding(String charset) throws IOException {
    String body =
        Files.readString(trace("show 7 --chip fzh181"))
            .replace(" CLK ", " 时钟 ")
            .replace("\n", "\r\n");
    Path vcd = Files.write(folder.resolve("saved.vcd"), body.getBytes(Charset.forName(charset)));
    assertThat(Run.cli("decode", vcd).ok().out()).contains("CLK=时钟", "\"7\"");
  }

  @Test
  void vhdlLevelsAndOneBitVectorsAreRead() throws IOException {
    String body =
        Files.readString(trace("show 7 --chip fzh181"))
            .replace(" STB ", " STB [0:0] ")
            .replace("#0\n", "#0\nUa\n")
            .replace("\n1a", "\nHa")
            .replace("\n0a", "\nLa\nWa");
    Path vcd = Files.writeString(folder.resolve("ghdl.vcd"), body);
    assertThat(Run.cli("decode --json --chip fzh181", vcd).ok().json().text("text")).isEqualTo("7");
  }

  @Test
  void aSimulatorsVcdWithVectorsAndUnknownsIsRead() throws IOException {
    String body =
        Files.readString(trace("show 7"))
            .replace("$upscope", "$var reg 8 %% bus [7:0] $end\n$upscope")
            .replace("#0\n", "#0\n$dumpvars xa bxxxxxxxx %% $end\n")
            .replace("\n1a", "\nb1010 %% za")
            .replace("\n0a", " b0 a");
    assertThat(
            Run.cli(
                    "decode --json --panel weact-clock",
                    Files.writeString(folder.resolve("hdl.vcd"), body))
                .ok()
                .json()
                .text("text"))
        .isEqualTo("7");
  }

  @Test
  void damageInMidFileIsNamedAndTheJsonStaysWhole() throws IOException {
    Path vcd =
        Files.writeString(
            folder.resolve("bad.vcd"), Files.readString(trace("show 7")) + "#5\n1a\n");
    assertThat(
            Run.cli("decode --json --chip fzh114", vcd)
                .refuses("bad.vcd:", "not a time after")
                .json()
                .text("exit_code"))
        .isEqualTo("2");
  }
}
