package dev.segbridge.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.Wiring;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.capture.VcdWriter;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Compares the decoder's speed with sigrok-cli's SPI decoder. Both are timed as whole processes.
 */
final class DecodeBenchmark {
  private static final long BYTES = 60_000_000;

  private DecodeBenchmark() {}

  static void run(Figures figures) throws Exception {
    Path vcd = Processes.scratch("big.vcd");
    Path out = Processes.scratch("decoded.txt");
    long refreshes = write(vcd, BYTES);
    Processes.seconds(Processes.segbridge("--version"), out, "");
    double ours = Processes.seconds(Processes.segbridge("decode --chip fzh181", vcd), out, "");
    assertThat(lines(out, "write 14 bytes")).isGreaterThanOrEqualTo(refreshes);
    // 100 ns per sample is the coarsest sampling that this waveform allows, which favours sigrok.
    double theirs =
        Processes.seconds(
            Run.words(
                "sigrok-cli -I vcd:downsample=10 -P spi:clk=CLK:mosi=DIO:cs=STB:cpol=1:cpha=1:bitorder=lsb-first -A spi=mosi-data -i",
                vcd),
            out,
            "");
    assertThat(lines(out, "spi")).isGreaterThanOrEqualTo(15 * refreshes);
    figures.note(
        "%d MB, %d refreshes: segbridge %.2f s, sigrok-cli %.1f s",
        Files.size(vcd) / 1_000_000, refreshes, ours, theirs);
    figures.atLeast("decode", theirs / ours, 15, "x as fast as sigrok-cli");
    refreshes = write(vcd, 10 * BYTES);
    Processes.seconds(Processes.segbridge("decode --chip fzh181 --json", vcd), out, "-Xmx128m");
    Processes.seconds(Processes.segbridge("decode --chip fzh181", vcd), out, "-Xmx128m");
    assertThat(lines(out, "write 14 bytes")).isGreaterThanOrEqualTo(refreshes);
    Processes.seconds(Processes.segbridge("decode --readings", vcd), out, "-Xmx128m");
    assertThat(lines(out, "No findings")).isEqualTo(1);
    figures.note(
        "%d MB decoded whole in a 128 MB heap: as text, as JSON, and as readings with no --chip",
        Files.size(vcd) / 1_000_000);
  }

  private static long lines(Path file, String text) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.filter(line -> line.contains(text)).count();
    }
  }

  private static long write(Path file, long bytes) throws IOException {
    DriverRig rig = DriverRig.of("fzh181", "");
    Wiring wiring = new SerialKind().wire(rig.chip, "", Supply.UNKNOWN);
    Random random = new Random(1);
    long refreshes = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      VcdWriter vcd = new VcdWriter(out, rig.chip.wires(), "benchmark");
      SimulatedBoard board =
          new SimulatedBoard(wiring, Settings.DEFAULTS, Faults.NONE, vcd, transaction -> {});
      for (; refreshes % 100 != 0 || Files.size(file) < bytes; refreshes++) {
        rig.write(0, random.ints(14, 0, 256).toArray()).frames();
        wiring.place(rig.programs.remove(0)).play(board);
      }
      vcd.finish(board.now());
    }
    return refreshes;
  }
}
