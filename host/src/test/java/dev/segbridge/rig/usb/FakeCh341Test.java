package dev.segbridge.rig.usb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.protocol.Payload;
import dev.segbridge.rig.Run;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Checks the CH341A emulator with other people's programs, and with the packets that they send. */
class FakeCh341Test {

  /** A part that D0 selects. It reads D5 as its clock rises, and changes D7 as the clock falls. */
  private static final class SerialPart implements Latches {
    private final int clockPin;
    private final UnaryOperator<String> answer;
    private String received = "";
    private int sent;
    private boolean clock;

    /** {@code answer} turns the bits received so far into all the bits to send. */
    SerialPart(int clockPin, UnaryOperator<String> answer) {
      this.clockPin = clockPin;
      this.answer = answer;
    }

    @Override
    public void drive(int low, int high) {
      boolean now = (low >> clockPin & 1) == 0;
      if ((low & 1) == 0) {
        received = "";
        sent = 0;
      } else if (now && !clock) {
        received += (low >> 5 & 1) == 0 ? "1" : "0";
      } else if (clock && !now) {
        sent = received.length();
      }
      clock = now;
    }

    @Override
    public boolean isHigh(int pin) {
      String bits = answer.apply(received);
      return pin != 7 || sent >= bits.length() || bits.charAt(sent) == '1';
    }
  }

  /** A W25Q80 answers the command 9F with EF 40 14. */
  private static FakeCh341 withFlash() {
    String id = Integer.toBinaryString(0xFFEF4014);
    return new FakeCh341(new SerialPart(3, bits -> bits.startsWith("10011111") ? id : ""));
  }

  /** Sends one packet, and returns D7 of each sample in its reply. */
  private static String exchange(FakeCh341 adapter, String packet) {
    byte[] bytes = Payload.hex(packet).bytes();
    assertThat(adapter.take(0x02, bytes)).isEqualTo(bytes.length);
    byte[] reply = adapter.give(0x82, 32);
    return IntStream.range(0, reply == null ? 0 : reply.length)
        .mapToObj(i -> reply[i] < 0 ? "1" : "0")
        .collect(Collectors.joining());
  }

  @Tag("rig")
  @Test
  void flashromFindsAFlashChip() {
    FakeCh341 adapter = withFlash();
    assertThat(
            UsbRig.run(Run.words("/usr/sbin/flashrom -p ch341a_spi -c W25Q80.V"), adapter)
                .ok()
                .out())
        .contains("Found Winbond flash chip \"W25Q80.V\"");
    assertThat(adapter.violations).isEmpty();
  }

  /** The packets with which WCH's EXAM.C reads a TLC1549, whose clock is on D1. */
  @Test
  void theMakersExampleReadsAConverter() {
    FakeCh341 adapter = new FakeCh341(new SerialPart(1, bits -> "1011000110"));
    String eightBits = " 82 00 80".repeat(8);
    assertThat(exchange(adapter, "AB 81 43 80" + eightBits + " 20 00 00 00")).isEqualTo("10110001");
    assertThat(exchange(adapter, "AB" + eightBits + " 81 D8 20")).hasSize(8).startsWith("10");
  }

  /** The packets of gschorcht/spi-ch341-usb in SPI mode 3: one byte in each, sampled bit by bit. */
  @Test
  void aLinuxDriverReadsAFlashChipPinByPin() {
    FakeCh341 adapter = withFlash();
    exchange(adapter, "AB 7F 8F 20");
    exchange(adapter, "AB 7F 8E 20");
    String zero = " 86 8E 00";
    String one = " A6 AE 00";
    exchange(adapter, "AB" + one + zero + zero + one.repeat(5) + " 8E 20");
    assertThat(Stream.generate(() -> exchange(adapter, "AB" + zero.repeat(8) + " 8E 20")).limit(3))
        .containsExactly("11101111", "01000000", "00010100");
  }
}
