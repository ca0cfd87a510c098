package dev.segbridge.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FrameTest {

  private static List<Object> read(byte[] bytes) {
    List<Object> received = new ArrayList<>();
    new FrameReader()
        .feed(
            bytes,
            new FrameReader.Listener() {
              @Override
              public void frame(Frame frame) {
                received.add(frame);
              }

              @Override
              public void damaged() {
                received.add("damaged");
              }
            });
    return received;
  }

  /** CBF43926 is the published CRC-32 of the ASCII digits 1 to 9. */
  @Test
  void carriesTheStandardCrcLowByteFirst() {
    Frame frame = new Frame('1', '2', Payload.of("3456789".getBytes(UTF_8)));
    assertThat(Payload.of(frame.encode()))
        .hasToString("00 0E 31 32 33 34 35 36 37 38 39 26 39 F4 CB 00");
  }

  @Property(seed = "1", tries = 300)
  void anyPayloadSurvivesAndHoldsNoZero(
      @ForAll @Size(max = 240) byte[] payload, @ForAll @IntRange(max = 255) int sequence) {
    Frame frame = new Frame(Frame.RUN, sequence, Payload.of(payload));
    byte[] wire = frame.encode();
    assertThat(Arrays.copyOfRange(wire, 1, wire.length - 1)).doesNotContain(0);
    assertThat(read(wire)).containsExactly(frame);
  }

  @Test
  void noFlippedBitGivesAFrame() {
    byte[] wire = new Frame(Frame.RUN, 0, Payload.hex("12 00 00 1A FF")).encode();
    for (int bit = 0; bit < 8 * wire.length; bit++) {
      byte[] corrupted = wire.clone();
      corrupted[bit / 8] = (byte) (corrupted[bit / 8] ^ (1 << (bit % 8)));
      assertThat(read(corrupted)).noneMatch(Frame.class::isInstance);
    }
  }

  @Test
  void endlessGarbageIsOneDamagedFrame() {
    byte[] garbage = new byte[100_001];
    Arrays.fill(garbage, 0, 100_000, (byte) 1);
    assertThat(read(garbage)).containsExactly("damaged");
  }
}
