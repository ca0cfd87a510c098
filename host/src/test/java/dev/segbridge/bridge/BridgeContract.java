package dev.segbridge.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every bridge must do with every chip, checked at the chip's own RAM. */
public abstract class BridgeContract {

  /**
   * A chip that is connected through a bridge. {@code runner} runs the command line with that
   * bridge.
   */
  protected record Fixture(Function<String, Run> runner, ChipModel chip, Runnable closer)
      implements AutoCloseable {
    Run cli(String line) {
      return runner.apply(line);
    }

    @Override
    public void close() {
      closer.run();
    }
  }

  protected abstract Fixture attach(ChipType chip, Supply supply, String faults) throws Exception;

  protected boolean carries(String chip) {
    return true;
  }

  private Fixture attach(String chip, String faults) throws Exception {
    return attach(Chips.named(chip), Supply.HIGH_5V, faults);
  }

  private Stream<DynamicTest> each(
      List<String> chips, org.junit.jupiter.api.function.ThrowingConsumer<String> test) {
    return DynamicTest.stream(chips.stream().filter(this::carries), chip -> chip, test);
  }

  @TestFactory
  Stream<DynamicTest> textReachesEveryCell() {
    Map<String, String> expected =
        Map.of(
            "fzh181", "06 00 DB 00 4F 00 66" + " 00".repeat(7),
            "fzh114", "06 DB 4F 66 00 00",
            "fzh1691", "06 DB 4F 66" + " 00".repeat(14),
            "bl55077", "6 0 D E 7 C 6 5" + " 0".repeat(32),
            "fm1906", "0 0 6 0 0 0 B 0 D 0 F 0 4 0 6 0 6" + " 0".repeat(15));
    return each(
        List.copyOf(new TreeSet<>(expected.keySet())),
        chip -> {
          try (Fixture fixture = attach(chip, "")) {
            assertThat(fixture.cli("show 12.34 --vdd 5 --chip " + chip).ok().out())
                .contains("\"12.34\"");
            assertThat(fixture.chip().ram().dump()).isEqualTo(expected.get(chip));
            assertThat(Lettering.read(Panels.load(chip), fixture.chip().shown()))
                .isEqualTo("12.34");
            assertThat(fixture.chip().findings()).isEmpty();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> answersComeBack() {
    return each(
        List.of("fzh181", "fm1906"),
        chip -> {
          boolean keys = chip.equals("fzh181");
          try (Fixture fixture =
              attach(
                  chip, keys ? "press=K2/KS1,press=K1/KS10" : "stuck=SEG4/COM0,stuck=SEG5/COM3")) {
            String answer =
                fixture
                    .cli((keys ? "keys" : "read --at 3 4") + " --vdd 5 --chip " + chip)
                    .ok()
                    .out();
            assertThat(answer.strip()).isEqualTo(keys ? "K2/KS1 K1/KS10" : "0 1 8 0");
            assertThat(fixture.chip().findings()).isEmpty();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anAbsentChipFails() {
    return each(
        List.of("fzh181", "fzh1691", "bl55077"),
        chip -> {
          try (Fixture fixture = attach(chip, "absent")) {
            boolean keys = chip.equals("fzh181");
            assertThat(fixture.cli((keys ? "keys" : "clear") + " --chip " + chip).exits(1).err())
                .contains(keys ? "floating" : "NACK: byte 1");
          }
        });
  }
}
