package dev.segbridge.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.serial.SerialConnection;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.SimTransport;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.protocol.Frame;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Link;
import dev.segbridge.protocol.Payload;
import dev.segbridge.protocol.Transport;
import dev.segbridge.protocol.UnconnectedPins;
import dev.segbridge.protocol.VirtualBridge;
import dev.segbridge.rig.AvrBoard;
import dev.segbridge.rig.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one file of vectors, against both implementations. */
class ConformanceTest {
  private record Edge(String change, long nanos) {}

  private final List<Edge> edges = new CopyOnWriteArrayList<>();

  private void record(int pin, Level level, long nanos) {
    edges.add(new Edge("D" + pin + "=" + level.name().charAt(0), nanos));
  }

  private AvrBoard bareBoard(Path image) throws IOException {
    int[] levels = {0xFF};
    return new AvrBoard(
        image,
        0,
        (nanos, pin, level) -> {
          record(pin, level, nanos);
          levels[0] = (levels[0] & ~(1 << pin)) | (level == Level.LOW ? 0 : 1 << pin);
          return levels[0];
        });
  }

  /** The first case is the one that needs a reset, and the bridge is fresh. */
  private void conforms(Transport transport) throws IOException {
    assertThat(ConformanceVectors.load())
        .hasSizeGreaterThan(25)
        .allMatch(vector -> vector.appliesTo(VirtualBridge.LIMITS));
    for (ConformanceVectors.Case vector : ConformanceVectors.load()) {
      for (ConformanceVectors.Exchange exchange : vector.exchanges()) {
        edges.clear();
        assertThat(exchange.judge(SelfTest.exchange(transport, exchange)))
            .as(vector.name())
            .isEmpty();
        assertEdges(vector.name(), exchange.edges());
      }
    }
  }

  private void assertEdges(String name, List<String> expected) {
    assertThat(edges)
        .as(name)
        .extracting(Edge::change)
        .isEqualTo(expected.stream().map(edge -> edge.substring(edge.indexOf(':') + 1)).toList());
    for (int i = 1; i < expected.size(); i++) {
      String edge = expected.get(i);
      long nanos = Long.parseLong(edge.substring(1, edge.indexOf(':')));
      boolean exact = edge.startsWith("=");
      // The specification allows one more bit time before the first edge of a UART operation.
      boolean startsUart = i + 1 < expected.size() && expected.get(i + 1).startsWith("=");
      long longest = 2 * nanos + 50_000 + (startsUart ? 52_000 : 0);
      assertThat(edges.get(i).nanos() - edges.get(i - 1).nanos())
          .as("%s, edge %d", name, i)
          .isBetween(exact ? nanos * 98 / 100 : nanos, exact ? nanos * 102 / 100 : longest);
    }
  }

  @Test
  void theVirtualBridgeConforms() throws IOException {
    conforms(new SimTransport(new UnconnectedPins(this::record)));
  }

  @Tag("rig")
  @Test
  void theFirmwareImageConforms() throws IOException {
    try (AvrBoard board = bareBoard(AvrBoard.IMAGE);
        SerialConnection line = SerialKind.openConnection(board.path)) {
      conforms(line);
    }
  }

  @Tag("rig")
  @Test
  void uartBitsHoldWhileTheLinkIsFlooded() throws Exception {
    try (AvrBoard board = bareBoard(AvrBoard.IMAGE);
        SerialConnection line = SerialKind.openConnection(board.path)) {
      new Link(line).greet(0x4400);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(
          new Frame(Frame.RUN, 1, Payload.hex("04 02 02 50 14 06 55 55 55 55 55 55")).encode());
      new Random(6).ints(400).forEach(bytes::write);
      line.write(bytes.toByteArray());
      assertThat(line.read(60_000_000_000L)).isNotEmpty();
      // Each 55 has nine single-bit pulses, then two high bits.
      assertEdges(
          "flood",
          IntStream.range(0, 60)
              .mapToObj(
                  i -> (i % 10 == 0 ? "=104000" : "=52000") + (i % 2 == 0 ? ":D2=L" : ":D2=H"))
              .toList());
    }
  }

  @Tag("rig")
  @Test
  void theImageMovesItsPinsOnceWhateverByteOfARequestIsSpoilt() throws Exception {
    try (AvrBoard board = bareBoard(AvrBoard.IMAGE);
        SerialConnection line = SerialKind.openConnection(board.path)) {
      new Link(line).greet(0x4400);
      for (int trial = 0; trial < 4 * 11; trial++) {
        byte[] sound = new Frame(Frame.RUN, 1 + trial, Payload.hex("12 22")).encode();
        int at = trial / 4;
        ByteArrayOutputStream spoilt = new ByteArrayOutputStream();
        spoilt.write(sound, 0, at);
        spoilt.writeBytes(
            List.of(
                    new byte[0],
                    new byte[] {sound[at], sound[at]},
                    new byte[] {(byte) ~sound[at]},
                    new byte[0])
                .get(trial % 4));
        spoilt.write(sound, at + 1, trial % 4 == 3 ? 0 : sound.length - at - 1);
        edges.clear();
        line.write(spoilt.toByteArray());
        String done =
            Payload.of(new Frame(Frame.DONE, 1 + trial, Payload.of()).encode()).toString();
        for (StringBuilder heard = new StringBuilder(); heard.indexOf(done) < 0; ) {
          line.write(sound);
          heard.append(' ').append(Payload.of(line.read(20_000_000)));
        }
        assertEdges("trial " + trial, List.of("+0:D2=L", "+0:D2=R"));
      }
    }
  }

  @Tag("rig")
  @Test
  void aBuildForASlowerAdapterPassesSelftest(@TempDir Path build) throws IOException {
    Run.process(Run.words("make BAUD=115200 -C", AvrBoard.REFERENCE, "BUILD=" + build)).ok();
    try (AvrBoard board = bareBoard(build.resolve(AvrBoard.IMAGE.getFileName()))) {
      Run run = Run.cli("selftest --bridge serial:" + board.path + "@115200").ok();
      assertThat(run.err()).contains("Disconnect the panel");
      assertThat(run.out())
          .contains("PASS the sequence number wraps", "segbridge-atmega328p 1.0: passed")
          .doesNotContain("FAIL");
    }
  }

  @Tag("rig")
  @Test
  void selftestStopsAtAPinThatIsNotFree() throws IOException {
    try (AvrBoard board =
        new AvrBoard(
            AvrBoard.IMAGE,
            0,
            (nanos, pin, level) -> level == Level.LOW ? ~(1 << pin | 1 << 6) : 0xFF)) {
      assertThat(Run.cli("selftest --bridge serial:" + board.path).exits(3).out())
          .contains("D6 follows D2", "1 check failed");
    }
  }

  @Test
  void selftestNoticesABridgeThatBreaksTheSpecification() {
    List<SelfTest.Result> results = new ArrayList<>();
    BridgeInfo modest = new BridgeInfo(1, 240, 33, 0xFC, 10, 0, "liar");
    UnconnectedPins pins = new UnconnectedPins(this::record);
    SimTransport honest = new SimTransport(pins);
    Transport forgetful =
        new Transport() {
          @Override
          public void write(byte[] bytes) {
            honest.write(bytes.length == 4 ? new byte[0] : bytes);
          }

          @Override
          public byte[] read(long timeoutNanos) {
            return honest.read(timeoutNanos);
          }

          @Override
          public long nanoTime() {
            return honest.nanoTime();
          }

          @Override
          public long byteNanos() {
            return 0;
          }
        };
    SelfTest.run("test", forgetful, results::add);
    assertThat(results)
        .filteredOn(result -> result.outcome() == SelfTest.Outcome.FAIL)
        .extracting(SelfTest.Result::name)
        .containsExactly("damaged frames");
    assertThat(ConformanceVectors.load())
        .filteredOn(vector -> !vector.appliesTo(modest))
        .extracting(ConformanceVectors.Case::name)
        .containsExactly("too many samples");
  }

  @ParameterizedTest
  @CsvSource({"100, PASS", "75, FAIL"})
  void selftestTimesALongWait(int percent, SelfTest.Outcome outcome) {
    UnconnectedPins pins = new UnconnectedPins(this::record);
    SimTransport board = new SimTransport(pins);
    Transport clocked =
        new Transport() {
          @Override
          public void write(byte[] bytes) {
            board.write(bytes);
          }

          @Override
          public byte[] read(long timeoutNanos) {
            return board.read(timeoutNanos);
          }

          @Override
          public long nanoTime() {
            // An edge on a spare pin tells the time on the board.
            pins.drive(7, Level.HIGH);
            pins.drive(7, Level.RELEASED);
            return board.nanoTime() + edges.get(edges.size() - 1).nanos() * percent / 100;
          }

          @Override
          public long byteNanos() {
            return 10_000;
          }
        };
    List<SelfTest.Result> results = new ArrayList<>();
    SelfTest.run("test", clocked, results::add);
    assertThat(results)
        .filteredOn(result -> result.name().contains("long wait is not"))
        .extracting(SelfTest.Result::outcome)
        .containsExactly(outcome);
  }

  @Test
  void theSpecificationsExamplesAreVectors() throws IOException {
    String vectors = Files.readString(Run.ROOT.resolve("firmware-spec/vectors.txt"));
    List<String> frames =
        Files.readAllLines(Run.ROOT.resolve("firmware-spec/README.md")).stream()
            .filter(line -> line.matches(" +(host|bridge) +00 .* 00"))
            .toList();
    assertThat(frames)
        .hasSizeGreaterThan(3)
        .allSatisfy(line -> assertThat(vectors).contains(line.substring(line.indexOf("00 "))));
  }
}
