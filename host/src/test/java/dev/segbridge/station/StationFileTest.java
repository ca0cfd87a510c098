package dev.segbridge.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationFileTest {
  private static final String BASE = "version: 1~script: tests\\unit.seg~db: r.db~operator: 007~";

  @TempDir Path folder;

  private Path file(String text, Charset charset) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("tests")).resolve("unit.seg"),
        "panel fm1906\nexpect ram");
    return Files.writeString(folder.resolve("工位.yaml"), text.replace("~", "\r\n"), charset);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "GBK"})
  void givesEveryOptionAndTheCommandLineWins(String charset) throws IOException {
    Path file =
        file(
            """
            version: 1
            Script: "tests\\unit.seg" # not a tab
            db: r.db
            operator: 007
            product: 显示屏
            lot: A
            station:
            bridge: [sim, sim]
            serial_pattern: [A-Z]{2}\\d+
            json: true
            web: off
            after: "tee" -a "got here"
            """,
            Charset.forName(charset));
    Run run = Run.typing("1\n@2 SN1\n", "line --lot B --config", file).ok();
    assertThat(Stream.of("operator", "product", "lot", "serial").map(run.json()::text))
        .containsExactly("007", "显示屏", "B", "SN1");
    assertThat(folder.resolve("r.db")).exists();
    assertThat(folder.resolve("got here")).content().contains("SN1");
    Run.typing("SN2\n", "line --bridge sim:stuck=SEG2/COM0 --config", file).exits(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bridge: sim~stop-afetr: 3          | :6: | Did you mean stop-after?
          bridge: sim~stop-after: 0~port: 1  | :6: | whole number
          bridge: sim~web: maybe             | :6: | yes or no
          bridge:~  - sim~  - serail:COM3    | :7: | serial
          bridge: sim~panel: gone.yaml       | :6: | no such file
          bridge: sim~chip: fm1906~set: {colour: red} | :7: | colour
          bridge: sim~vdd: much              | :6: | much
          bridge: sim~lot: [a, b]            | :6: | one value
          bridge: sim~trace: C:\\t.vcd       | :6: | Windows path
          bridge: sim~config: other.yaml     | :6: | not a key
          bridge: sim~db: other.db           | :6: | twice
          """)
  void anErrorNamesItsLine(String keys, String line, String cause) throws IOException {
    Path file = file(BASE + keys, UTF_8);
    Run.cli("line --config", file).refuses(file + line, cause);
    assertThat(folder.resolve("r.db")).doesNotExist();
  }

  @Test
  void aLaterVersionOrAMissingKeyIsNamed() throws IOException {
    Run.cli("line --config", file("version: 2~robot: yes", UTF_8)).refuses("station format 1");
    Run.cli("line --config", file("version: 1", UTF_8)).refuses("no script");
    Run.cli("line --config", file(BASE.replace("db: r.db", ""), UTF_8)).refuses("--db", "工位.yaml");
  }

  /** A script stands in for the browser, and another for the installed command. */
  @Tag("rig")
  @Test
  void theExampleLauncherStartsAStationAndOpensItsPage() throws Exception {
    Path browser = executable("browser", "echo \"$1\" >\"$0.part\"; mv \"$0.part\" \"$0.opened\"");
    executable(
        "segbridge", "exec '" + String.join("' '", Run.java(Main.class, List.of())) + "' \"$@\"");
    try (ChildProcess line =
        new ChildProcess(
            Run.words(
                "env",
                "BROWSER=" + browser,
                "PATH=" + folder + ":" + System.getenv("PATH"),
                Run.ROOT.resolve("scripts/examples/station/start.sh"),
                "--port",
                0,
                "--db",
                folder.resolve("r.db")))) {
      String announced = line.until("http://");
      Path opened = folder.resolve("browser.opened");
      while (!Files.exists(opened)) {
        Thread.sleep(10);
      }
      assertThat(Files.readString(opened).strip())
          .startsWith("http://127.0.0.1:")
          .isSubstringOf(announced);
    }
  }

  private Path executable(String name, String command) throws IOException {
    return Files.setPosixFilePermissions(
        Files.writeString(folder.resolve(name), "#!/bin/sh\n" + command + "\n"),
        PosixFilePermissions.fromString("rwx------"));
  }
}
