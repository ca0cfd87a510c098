package dev.segbridge.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.protocol.Link;
import dev.segbridge.protocol.LinkException;
import dev.segbridge.protocol.SerialTransport;
import dev.segbridge.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A Nano in simavr as a transport. All its times are simulated. */
public final class SteppedBoard implements SerialTransport, AutoCloseable {
  private final AvrProcess avr;
  private final PrintWriter commands;
  private final BufferedReader replies;
  private int baud = 1_000_000;
  private long now;
  private boolean bootloaderOnly;

  public SteppedBoard(Bootloader bootloader, Path firmware) throws IOException {
    avr = new AvrProcess("avr_stepped", bootloader, firmware);
    commands = new PrintWriter(avr.process.outputWriter(UTF_8));
    replies = avr.process.inputReader(UTF_8);
  }

  /**
   * Resets the board and greets it, many times, and says whether the flash changed. Every second
   * greeting starts just as the bootloader begins to listen, 65 ms after the reset. Each ends when
   * the bootloader starts the firmware, which has no code that writes flash.
   */
  public boolean greetingsChangeFlash(int count) throws IOException {
    Random random = new Random(11);
    byte[] before = flash();
    bootloaderOnly = true;
    for (int done = 0; done < count; done++) {
      resetAfter(0);
      long wait =
          done % 2 == 0 ? random.nextInt(450_000_000) : 63_800_000 + random.nextInt(300_000);
      collect(wait, bytes -> false);
      try {
        new Link(this).greet(random.nextInt());
        throw new AssertionError("a bootloader cannot answer HELLO");
      } catch (LinkException ended) {
        assertThat(ended.kind()).isEqualTo(LinkException.Cause.DISCONNECTED);
      }
      if (!Arrays.equals(before, flash())) {
        return true;
      }
    }
    return false;
  }

  public void resetAfter(long nanos) {
    commands.println("X " + nanos * 2 / 125);
  }

  public byte[] flash() throws IOException {
    return avr.flash();
  }

  @Override
  public void write(byte[] bytes) {
    for (byte next : bytes) {
      commands.println("W " + (next & 0xFF));
    }
  }

  @Override
  public byte[] read(long timeoutNanos) throws IOException {
    commands.println((bootloaderOnly ? "S " : "R ") + (timeoutNanos * 2 / 125 + 1));
    commands.flush();
    List<String> words = Names.split(replies.readLine(), " ");
    now = Long.parseLong(words.get(0)) * 125 / 2;
    int reply = Integer.parseInt(words.get(1));
    if (reply == -2) {
      throw new IOException("the firmware has started");
    }
    return reply < 0 ? new byte[0] : new byte[] {(byte) reply};
  }

  @Override
  public List<Integer> rates() {
    return List.of(1_000_000, 115_200);
  }

  @Override
  public void useRate(int rate) {
    baud = rate;
    commands.println("B " + rate);
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public long byteNanos() {
    return 10_000_000_000L / baud;
  }

  @Override
  public void close() {
    avr.stop();
  }
}
