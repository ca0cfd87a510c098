package dev.segbridge.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.segbridge.cli.Main;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HooksTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("scripts/examples/station");

  @TempDir Path folder;
  private StationRig rig;

  @BeforeEach
  void writeScript() throws IOException {
    rig = new StationRig(folder, "panel fm1906~expect ram");
  }

  private Run line(String input, String... options) {
    List<String> words = Run.words("line --bridge sim --station east", rig.arguments());
    words.addAll(List.of(options));
    return Run.typing(input, "", words.toArray());
  }

  private String inFolder(String command) {
    return "cd '" + folder + "'; " + command;
  }

  private List<JsonTree> received() throws IOException {
    return Files.readAllLines(folder.resolve("got")).stream().map(JsonTree::parse).toList();
  }

  @Test
  void beforeGetsTheUnitAsDataAndMayRefuseIt() throws IOException {
    String check =
        inFolder("if tee -a got | grep -q BAD; then echo 未过站 >&2; exit 4; fi; echo noise");
    Run run = line("BAD1\n产品\"$(touch x)\n", "--before", check, "--lot", "7").ok();
    assertThat(run.err()).contains("\"BAD1\" was not tested: 未过站 (--before exited with 4)");
    assertThat(run.out()).doesNotContain("noise");
    assertThat(rig.stored()).containsExactly("产品\"$(touch x) PASS");
    assertThat(
            received().stream()
                .map(unit -> unit.text("station") + unit.text("lot") + unit.text("serial")))
        .containsExactly("east7BAD1", "east7产品\"$(touch x)");
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @Test
  void aSlowCommandIsKilledWithAllItsChildren() throws Exception {
    String slow = inFolder("(sleep 600 & echo $! >>pids); sleep 600 & echo $! >>pids; yes");
    line("SN1\n", "--before", slow, "--command-timeout", "1s").refuses("took more than 1 s");
    assertThat(rig.stored()).isEmpty();
    List<String> pids = Files.readAllLines(folder.resolve("pids"));
    assertThat(pids).hasSize(2);
    for (String pid : pids) {
      // A dead process that nobody has collected is still listed, but it has no command.
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(child -> child.info().command())
          .isPresent()) {
        Thread.sleep(10);
      }
    }
  }

  @Test
  void aLongMessageIsCut() {
    assertThat(line("SN1\n", "--before", "yes | head -c 3000000; exit 1").exits(2).err().lines())
        .anyMatch(said -> said.contains("y y ... (--before"))
        .allMatch(said -> said.length() < 400);
  }

  @Test
  void aDeadMesLosesNoRecordAndARestartSendsThemInOrder() throws IOException {
    line("OLD1\n").ok();
    assertThat(line("SN1\nSN2\n", "--after", "echo down; exit 1").ok().err())
        .contains("down", "has not taken 2 records");
    assertThat(line("SN3\n", "--after", "sleep 600", "--command-timeout", "200ms").ok().err())
        .contains("has not taken 3 records");
    String everySecondTry = inFolder("if rm tried; then cat >>got; else touch tried; exit 1; fi");
    Run run = line("SN4\n", "--after", everySecondTry, "--json").ok();
    assertThat(run.err()).doesNotContain("has not taken");
    line("", "--after", inFolder("cat >>got")).ok();
    assertThat(received().stream().map(unit -> unit.text("serial") + " " + unit.text("verdict")))
        .containsExactly("SN1 PASS", "SN2 PASS", "SN3 PASS", "SN4 PASS");
    assertThat(received().get(3).text("id")).isNotEmpty().isEqualTo(run.json().text("id"));
  }

  @Tag("rig")
  @Test
  void aHungMesDelaysNoTestAndGetsNoPassword() throws Exception {
    List<String> words = Run.words("line --bridge sim --command-timeout 1h", rig.arguments());
    words.addAll(
        List.of(
            "--before", "test -z \"$PGPASSWORD$SEGBRIDGE_DB_PASSWORD\"", "--after", "sleep 60"));
    List<String> command =
        Run.words("env --default-signal=INT PGPASSWORD=a SEGBRIDGE_DB_PASSWORD=b");
    command.addAll(Run.java(Main.class, words));
    try (ChildProcess line = new ChildProcess(command)) {
      assertThat(line.type("SN1\nSN2\nSN3\n").until("SN3 attempt")).startsWith("PASS");
      line.signal("INT");
      assertThat(line.rest()).contains("has not taken 3 records");
    }
    line("", "--after", inFolder("cat >>got")).ok();
    assertThat(received()).hasSize(3);
  }

  private static String example(String name, String arguments) {
    return "'"
        + Path.of(System.getProperty("java.home"), "bin", "java")
        + "' '"
        + EXAMPLES.resolve(name)
        + "' "
        + arguments;
  }

  @Tag("rig")
  @Test
  void theExamplesAskAnMesAndPrintALabel() throws Exception {
    InetAddress here = InetAddress.getLoopbackAddress();
    HttpServer mes = HttpServer.create(new InetSocketAddress(here, 0), 0);
    mes.createContext(
        "/route",
        exchange -> {
          String serial =
              JsonTree.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                  .text("serial");
          exchange.sendResponseHeaders(serial.equals("EARLY") ? 409 : 200, 0);
          exchange.getResponseBody().write("Solder it first.".getBytes(UTF_8));
          exchange.close();
        });
    mes.start();
    try (ServerSocket printer = new ServerSocket(0, 1, here)) {
      Run run =
          line(
              "EARLY\n^屏\n",
              "--command-timeout",
              "1min",
              "--before",
              example(
                  "RouteCheck.java", "http://127.0.0.1:" + mes.getAddress().getPort() + "/route"),
              "--after",
              example("PrintLabel.java", "127.0.0.1 " + printer.getLocalPort()));
      assertThat(run.ok().err()).contains("Solder it first.").doesNotContain("--after");
      try (Socket job = printer.accept()) {
        assertThat(new String(job.getInputStream().readAllBytes(), UTF_8))
            .startsWith("^XA")
            .endsWith("^FH^FD_5E_E5_B1_8F^FS^XZ\n");
      }
    } finally {
      mes.stop(0);
    }
  }
}
