package dev.segbridge.decode;

import dev.segbridge.capture.Capture;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Channels that a test draws or rearranges, and then saves as a CSV capture. */
final class Waveform {
  private final List<TreeMap<Long, Integer>> channels = new ArrayList<>();
  private long end;

  static Waveform read(Path file) throws IOException {
    Waveform waveform = new Waveform();
    try (Capture capture = Capture.open(file, OptionalLong.empty())) {
      int count = capture.channels().size();
      waveform.end =
          capture.play(
              IntStream.range(0, count).toArray(),
              (time, levels) ->
                  IntStream.range(0, count).forEach(i -> waveform.set(i, time, levels >> i & 1)));
    }
    return waveform;
  }

  private void set(int channel, long time, int level) {
    if (channel == channels.size()) {
      channels.add(new TreeMap<>());
    }
    channels.get(channel).put(time, level);
    end = Math.max(end, time);
  }

  Waveform beside(Waveform other) {
    channels.addAll(other.channels);
    end = Math.max(end, other.end);
    return this;
  }

  /** Adds two unused channels, a steady clock, a slow switch and noise, and shuffles them all. */
  Waveform disguised(long seed) {
    Random random = new Random(seed);
    int first = channels.size();
    set(first, 0, 0);
    set(first + 1, 0, 1);
    int channel = first + 2;
    for (int edges : new int[] {1500, 5, 300}) {
      for (int i = 0; i < edges; i++) {
        long step = end / edges;
        set(channel, i * step + (i > 0 && edges == 300 ? random.nextLong(step) : 0), i % 2);
      }
      channel++;
    }
    Collections.shuffle(channels, random);
    return this;
  }

  Waveform pause(long nanos) {
    end += nanos;
    return this;
  }

  /** One frame on STB, CLK and DIO, lowest bit first, at 250 kHz. */
  Waveform strobed(int... bytes) {
    idle(3);
    set(0, end + 4_000, 0);
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      set(1, end + 2_000, 0);
      set(2, end, bytes[bit / 8] >> bit % 8 & 1);
      set(1, end + 2_000, 1);
    }
    set(0, end + 2_000, 1);
    return this;
  }

  /** One frame at 19200 baud with odd parity, and the 3 ms or more that latch it. */
  Waveform uart(int... bytes) {
    idle(1);
    for (int value : bytes) {
      int character = value << 1 | (~Integer.bitCount(value) & 1) << 9 | 1 << 10;
      for (int bit = 0; bit < 11; bit++) {
        set(0, end + 52_000, character >> bit & 1);
      }
    }
    return pause(3_500_000);
  }

  private void idle(int wires) {
    while (channels.size() < wires) {
      set(channels.size(), 0, 1);
    }
  }

  Path write(Path folder) throws IOException {
    TreeSet<Long> times = new TreeSet<>(List.of(end));
    StringBuilder csv = new StringBuilder("Time [s]");
    for (int i = 0; i < channels.size(); i++) {
      times.addAll(channels.get(i).keySet());
      csv.append(",Channel ").append(i);
    }
    for (long time : times) {
      csv.append('\n').append(BigDecimal.valueOf(time, 9).toPlainString());
      channels.forEach(channel -> csv.append(',').append(channel.floorEntry(time).getValue()));
    }
    return Files.writeString(folder.resolve("drawn.csv"), csv.append('\n'));
  }
}
