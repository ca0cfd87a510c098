package dev.segbridge.decode;

import dev.segbridge.capture.LevelSink;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first edges of each channel of a capture, kept so that many models can be tried on them. */
final class Excerpt {
  private static final int MAX_EDGES = 16_384;

  /** The edges of one channel. A channel that is full says nothing about later times. */
  private static final class Channel {
    long[] times = new long[16];
    int count;
    boolean startsHigh;

    void add(long time) {
      if (count < MAX_EDGES) {
        times = count < times.length ? times : Arrays.copyOf(times, 2 * count);
        times[count++] = time;
      }
    }

    long edge(int index) {
      return index < count ? times[index] : Long.MAX_VALUE;
    }
  }

  private final List<Channel> channels;
  private long start;
  private long end = Long.MIN_VALUE;

  Excerpt(int channels) {
    this.channels = Stream.generate(Channel::new).limit(channels).toList();
  }

  /** Returns a sink that records the channels from {@code first} up to {@code last}, exclusive. */
  LevelSink recorder(int first, int last) {
    return new LevelSink() {
      private int before = -1;

      @Override
      public void levels(long time, int levels) {
        if (before < 0) {
          start = time;
          for (int channel = first; channel < last; channel++) {
            channels.get(channel).startsHigh = (levels >> (channel - first) & 1) != 0;
          }
        } else {
          for (int changed = before ^ levels; changed != 0; changed &= changed - 1) {
            channels.get(first + Integer.numberOfTrailingZeros(changed)).add(time);
          }
        }
        before = levels;
        extendTo(time);
      }
    };
  }

  void extendTo(long time) {
    end = Math.max(end, time);
  }

  /** How many edges of this channel were kept. */
  int edges(int channel) {
    return channels.get(channel).count;
  }

  /** The channels that change at all. */
  List<Integer> active() {
    return IntStream.range(0, channels.size()).filter(i -> edges(i) > 0).boxed().toList();
  }

  /** Describes a channel that changes, such as "344 edges, 52 us or more apart". */
  String describe(int index) {
    Channel channel = channels.get(index);
    OptionalLong shortest =
        IntStream.range(1, channel.count)
            .mapToLong(i -> channel.times[i] - channel.times[i - 1])
            .min();
    return (channel.count == MAX_EDGES ? "at least " : "")
        + Names.count(channel.count, "edge")
        + (shortest.isEmpty() ? "" : ", shortest pulse " + Units.time(shortest.getAsLong()));
  }

  /**
   * Plays some channels into a model, until they end or {@code hopeless} says to stop.
   *
   * @param wires the channel of each wire; -1 for a wire that stays high
   */
  void play(int[] wires, ChipModel model, BooleanSupplier hopeless) {
    Channel[] played = new Channel[wires.length];
    long until = end;
    int levels = 0;
    for (int wire = 0; wire < wires.length; wire++) {
      Channel channel = wires[wire] < 0 ? new Channel() : channels.get(wires[wire]);
      played[wire] = channel;
      levels |= wires[wire] < 0 || channel.startsHigh ? 1 << wire : 0;
      until = Math.min(until, channel.edge(MAX_EDGES - 1));
    }
    int[] next = new int[wires.length];
    for (long time = start; time <= until && !hopeless.getAsBoolean(); ) {
      model.levels(time, levels);
      time = Long.MAX_VALUE;
      for (int wire = 0; wire < wires.length; wire++) {
        time = Math.min(time, played[wire].edge(next[wire]));
      }
      for (int wire = 0; wire < wires.length; wire++) {
        if (played[wire].edge(next[wire]) == time) {
          levels ^= 1 << wire;
          next[wire]++;
        }
      }
    }
    model.finish(until);
  }
}
