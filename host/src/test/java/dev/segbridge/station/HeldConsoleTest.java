package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("rig")
class HeldConsoleTest {
  private static final int UNITS = 20;

  @TempDir Path folder;

  /** Each verdict is about 20 kB of JSON, and a pipe holds 64 kB. */
  @Test
  void thePageGoesOnTestingWhileNobodyReadsTheConsole() throws Exception {
    String steps =
        IntStream.range(0, 100)
            .mapToObj(step -> "~step " + "x".repeat(80) + step + "~expect ram")
            .collect(Collectors.joining());
    StationRig rig = new StationRig(folder, "panel fm1906" + steps);
    try (ChildProcess line = rig.start("--web --port 0 --json --bridge sim")) {
      URI page = URI.create(line.until("http://").replaceAll(".*(http://\\S+).*", "$1"));
      HttpClient client = HttpClient.newHttpClient();
      HttpRequest state = HttpRequest.newBuilder(page.resolve("/state")).build();
      String token =
          JsonTree.parse(client.send(state, HttpResponse.BodyHandlers.ofString()).body())
              .text("token");
      // The station takes a scan only when the unit before it has its verdict.
      for (int unit = 0; unit <= UNITS; unit++) {
        HttpRequest scan =
            HttpRequest.newBuilder(page.resolve("/scan"))
                .header("X-Segbridge-Token", token)
                .POST(HttpRequest.BodyPublishers.ofString("serial=SN" + unit))
                .build();
        while (client.send(scan, HttpResponse.BodyHandlers.discarding()).statusCode() != 200) {
          Thread.sleep(10);
        }
      }
      assertThat(rig.stored()).contains("SN" + (UNITS - 1) + " PASS");
      for (int unit = 0; unit < UNITS; unit++) {
        assertThat(line.until("\"verdict\""))
            .contains("\"SN" + unit + '"')
            .hasSizeGreaterThan(16_000);
      }
    }
  }
}
