package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A sequence of timed pin operations, independent of any chip. The operations are grouped in
 * blocks. A bridge may pause for any length of time between two blocks, but never inside one.
 */
public record PinProgram(List<List<Op>> blocks) {

  public static PinProgram of(Op... ops) {
    return new PinProgram(List.of(List.of(ops)));
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public void play(Pins pins) {
    for (List<Op> block : blocks) {
      for (Op op : block) {
        op.play(pins);
      }
    }
  }

  public PinProgram map(UnaryOperator<Op> change) {
    Builder mapped = new Builder();
    for (List<Op> block : blocks) {
      for (Op op : block) {
        mapped.add(change.apply(op));
      }
      mapped.mayPause();
    }
    return mapped.build();
  }

  /** The minimum time that the program takes. */
  public long nanos() {
    return tally().nanos;
  }

  public int sampleCount() {
    return tally().samples;
  }

  private Tally tally() {
    Tally tally = new Tally();
    play(tally);
    return tally;
  }

  private static final class Tally implements Pins {
    long nanos;
    int samples;

    @Override
    public void drive(int pin, Level level) {}

    @Override
    public void pause(long more) {
      nanos += more;
    }

    @Override
    public void sample(int pin) {
      samples++;
    }
  }

  /** Collects operations into blocks. */
  public static final class Builder {
    private final List<List<Op>> blocks = new ArrayList<>();
    private final List<Op> open = new ArrayList<>();

    public Builder add(Op op) {
      open.add(op);
      return this;
    }

    public Builder drive(int pin, Level level) {
      return add(new Op.Drive(pin, level));
    }

    public Builder hold(int nanos) {
      return add(new Op.Wait(nanos));
    }

    /** Ends a block: the bus allows a pause of any length here. */
    public Builder mayPause() {
      if (!open.isEmpty()) {
        blocks.add(List.copyOf(open));
        open.clear();
      }
      return this;
    }

    public PinProgram build() {
      mayPause();
      return new PinProgram(List.copyOf(blocks));
    }
  }
}
