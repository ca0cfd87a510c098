package dev.segbridge.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.io.Resources;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.web.operator.OperatorPage;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("rig")
class PageTest {
  @TempDir Path folder;

  private static URI address(ChildProcess line) throws IOException {
    return URI.create(line.until("http://").replaceAll(".*(http://\\S+).*", "$1"));
  }

  /** The screenshots stay in host/target/screenshots. */
  private static Run browse(StationRig rig, String options, String browserRig) throws IOException {
    Path shots = Files.createDirectories(Run.ROOT.resolve("host/target/screenshots"));
    try (ChildProcess line = rig.start("--web --port 0 --station Line-1 " + options)) {
      return Run.process(
              Run.words(
                  "node", Run.ROOT.resolve("scripts/rigs/" + browserRig), address(line), shots))
          .ok();
    }
  }

  @Test
  void anOperatorWorksThePageInChromium() throws IOException {
    StationRig rig =
        new StationRig(
            folder,
            "panel tx3-box~step Responds~ask code~step \"Drive lines\"~pattern lines~ask look");
    Run run =
        browse(
            rig, "--serial-pattern SN\\S+ --bridge sim --bridge sim:open=GRID5", "operate_page.js");
    assertThat(run.out()).contains("7 clicks marked 35 wrong segments");
    assertThat(rig.stored()).containsExactly("SN<b>1 PASS", "SN2 FAIL", "SN2 FAIL", "SN3 ERROR");
  }

  @Test
  void aScanNeverAnswersAndNeverJoinsAnother() throws IOException {
    StationRig rig = new StationRig(folder, "panel tx3-box~show 1~ask look");
    browse(rig, "--bridge sim", "scan_into_page.js");
    assertThat(rig.stored())
        .containsExactly(
            "SN01 PASS",
            "SN03 PASS",
            "SN05 PASS",
            "SN06 PASS",
            "SN07 PASS",
            "SN09 PASS",
            "SN11 PASS",
            "SN12 PASS");
  }

  @Test
  void aShiftBeginsWithABadgeAndTheSamples() throws IOException {
    StationRig rig =
        new StationRig(
            folder, "panel tx3-box~step Number~show 1~ask code~step Look~show 2~ask look");
    browse(
        rig,
        "--bridge sim --product TX3 --lot L2612 --badge-pattern ID-(.+) --bad-sample BAD1 --serial-pattern [A-Z]+\\d",
        "begin_shift_on_page.js");
    assertThat(rig.stored()).endsWith("SN1 FAIL", "SN2 ERROR");
  }

  @Test
  void thePageShowsTheLivePictureThePhotoAndWhyTheCameraIsNotSure() throws IOException {
    StationRig rig = new StationRig(folder, "panel tx3-box~step Segments~expect segments");
    browse(
        rig,
        "--bridge sim --camera sim --bridge sim:dim=2a:0.4 --camera sim --bridge sim --camera sim:frozen",
        "watch_camera_on_page.js");
    assertThat(rig.stored()).containsExactly("SN1 PASS", "SN2 FAIL", "SN3 ERROR");
  }

  @Test
  void everyOutcomeOfAScanHasWordsInBothLanguages() {
    String words = Resources.text(OperatorPage.class, "words.js");
    for (ScanResult.Outcome outcome : ScanResult.Outcome.values()) {
      assertThat(words).containsPattern(" " + outcome + ": \\[\\s*\".+\",\\s*\".*\\p{IsHan}");
    }
  }

  private static String request(URI page, String start, String body, String... headers)
      throws IOException {
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      String text =
          start
              + " HTTP/1.1\r\n"
              + String.join("\r\n", headers)
              + "\r\nConnection: close\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void otherOriginsAndHostsCanNeitherReadNorAnswer() throws IOException {
    StationRig rig = new StationRig(folder, "show 1~ask look");
    try (ChildProcess line = rig.start("--web --port 0 --bridge sim")) {
      URI page = address(line);
      assertThat(page.getHost()).isEqualTo("127.0.0.1");
      String host = "Host: " + page.getAuthority();
      String state = request(page, "GET /state", "", host);
      assertThat(state)
          .doesNotContainIgnoringCase("Access-Control")
          .contains("frame-ancestors 'none'");
      String token =
          "X-Segbridge-Token: " + JsonTree.parse(state.substring(state.indexOf('{'))).text("token");
      assertThat(request(page, "POST /scan", "serial=A", host, token)).startsWith("HTTP/1.1 200");
      while (!state.contains("\"expected\"")) {
        state = request(page, "GET /state", "", host);
      }
      List<String> refused =
          List.of(
              request(page, "GET /state", "", "Host: other.example:" + page.getPort()),
              request(page, "GET /state", "", host, "Origin: http://other.example"),
              request(page, "POST /answer", "id=1&answer=yes", host),
              request(page, "POST /answer", "id=1&answer=yes", host, token, "Origin: null"));
      assertThat(refused).allMatch(reply -> reply.startsWith("HTTP/1.1 403"));
      assertThat(request(page, "GET /answer?id=1&answer=yes", "", host)).startsWith("HTTP/1.1 404");
      assertThat(request(page, "POST /answer", "id=1&answer=yes&wrong=1b", host, token))
          .startsWith("HTTP/1.1 400");
      assertThat(request(page, "POST /answer", "id=1&answer=no", host, token))
          .startsWith("HTTP/1.1 200");
      assertThat(request(page, "POST /answer", "id=1&answer=yes", host, token))
          .startsWith("HTTP/1.1 409");
      line.until("FAIL A");
    }
  }
}
