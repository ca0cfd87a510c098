package dev.segbridge.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private static final Clocking CLOCKING =
      new Clocking(3, 4, false, Clocking.Ack.NONE, 0, 500, 500);

  private static List<String> edges(PinProgram program) {
    RecordingPins pins = new RecordingPins();
    program.play(pins.loose);
    return pins.edges;
  }

  @Test
  void aShiftChangesDataWhileTheClockIsLow() {
    assertThat(edges(PinProgram.of(new Op.ShiftOut(CLOCKING, Bits.lsbFirst(2, 0b01)))))
        .containsExactly("0:3L", "0:4H", "500:3H", "1000:3L", "1000:4L", "1500:3H");
  }

  /** FZH114 datasheet, figure 5: 18 travels as 0 00011000 1 1. */
  @Test
  void aUartCharacterHasStartDataOddParityAndStop() {
    Op uart = new Op.Uart(2, false, Op.Uart.Parity.ODD, 52_000, Bits.lsbFirst(8, 0x18));
    assertThat(edges(PinProgram.of(uart)))
        .containsExactly("0:2L", "208000:2H", "312000:2L", "468000:2H");
    assertThat(PinProgram.of(uart).nanos()).isEqualTo(572_000);
  }

  @Property(seed = "2", tries = 300)
  void encodingNeverShortensAWait(@ForAll @IntRange(max = 200_000_000) int nanos) throws Exception {
    Payload payload = ProgramEncoder.encode(PinProgram.of(new Op.Wait(nanos)));
    assertThat(ProgramDecoder.decode(payload, VirtualBridge.LIMITS).nanos())
        .isBetween((long) nanos, nanos + 999L);
  }

  @Test
  void aLongProgramIsSplitOnlyBetweenBlocks() throws Exception {
    PinProgram.Builder builder = new PinProgram.Builder();
    for (int block = 0; block < 5; block++) {
      builder
          .drive(2, Level.LOW)
          .add(new Op.ShiftOut(CLOCKING, Bits.lsbFirst(8, new int[100])))
          .drive(2, Level.HIGH)
          .mayPause();
    }
    List<ProgramEncoder.Part> parts = ProgramEncoder.split(builder.build(), VirtualBridge.LIMITS);
    assertThat(parts).extracting(part -> part.program().blocks().size()).containsExactly(2, 2, 1);
    RecordingPins pins = new RecordingPins();
    for (ProgramEncoder.Part part : parts) {
      ProgramDecoder.decode(part.payload(), VirtualBridge.LIMITS).play(pins.loose);
    }
    assertThat(pins.edges).isEqualTo(edges(builder.build()));
  }

  @Test
  void aBlockThatCannotFitIsRefused() {
    PinProgram program = PinProgram.of(new Op.ShiftOut(CLOCKING, Bits.lsbFirst(8, new int[300])));
    assertThatThrownBy(() -> ProgramEncoder.split(program, VirtualBridge.LIMITS))
        .hasMessageContaining("240 bytes");
  }
}
