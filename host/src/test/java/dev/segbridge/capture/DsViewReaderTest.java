package dev.segbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.cli.Main;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DsViewReaderTest {
  @TempDir Path folder;

  private Run decode(UnaryOperator<String> header) throws IOException {
    return Run.cli(
        "decode --chip tm1628",
        Files.write(folder.resolve("a.dsl"), DsViewFiles.of(DsViewFiles.fortyTwo(), 16, header)));
  }

  @Test
  void namesAreNumberedByInputOrInOrder() throws IOException {
    assertThat(decode(header -> header).ok().out()).contains("\"42");
    assertThat(
            decode(
                    header ->
                        header
                            .replace("probe1 ", "probe0 ")
                            .replace("probe4", "probe1")
                            .replace("probe12", "probe2"))
                .ok()
                .out())
        .contains("\"42");
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 64, 20_000})
  void everyEdgeKeepsItsTime(int blockBytes) throws IOException {
    Random random = new Random(blockBytes);
    List<Integer> samples = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    int levels = 0;
    for (int sample = 0; sample < 10 * blockBytes + 3; sample++) {
      if (sample == 0 || random.nextInt(30) == 0) {
        levels ^= 1 + random.nextInt(7);
        expected.add(2_000L * sample + " " + (levels | 8));
      }
      samples.add(levels);
    }
    Path file =
        Files.write(folder.resolve("a.dsl"), DsViewFiles.of(samples, blockBytes, header -> header));
    List<String> edges = new ArrayList<>();
    try (Capture capture = Capture.open(file, OptionalLong.empty())) {
      assertThat(capture.play(new int[] {0, 1, 2, -1}, (time, now) -> edges.add(time + " " + now)))
          .isEqualTo(2_000L * samples.size());
    }
    assertThat(edges).isEqualTo(expected);
  }

  @Test
  void otherRecordingsAndMissingBlocksAreRefused() throws IOException {
    decode(header -> header.replace("mode = 0", "mode = 1")).refuses("oscilloscope");
    decode(header -> header.replace("blocks = ", "blocks = 1")).refuses("missing");
  }

  @Test
  void gigabytesAreRefusedInASmallHeap() throws IOException {
    ByteBuffer zip =
        ByteBuffer.wrap(DsViewFiles.of(DsViewFiles.fortyTwo(), 64, header -> header))
            .order(ByteOrder.LITTLE_ENDIAN);
    // The archive's directory says that each of the three blocks has 700 MB.
    IntStream.range(0, zip.limit() - 50)
        .filter(at -> zip.getInt(at) == 0x02014b50 && zip.get(at + 46) == 'L')
        .forEach(at -> zip.putInt(at + 24, 700_000_000));
    Path file = Files.write(folder.resolve("a.dsl"), zip.array());
    Run.process(Run.java(Main.class, Run.words("decode --chip tm1628", file), "-Xmx32m"))
        .refuses("1 GiB");
  }
}
