package dev.segbridge.protocol;

/**
 * Runs programs over a link that corrupts 1 byte in 200 in each direction, and counts the errors.
 */
public final class Soak {

  record Tally(
      long exchanges, long faulty, long wrong, long repeated, long retries, long nanosARetry) {}

  private Soak() {}

  /** Pulses D2 once, and reads the bits of {@code value} back through D3. */
  static PinProgram probe(int value) {
    PinProgram.Builder program =
        new PinProgram.Builder().drive(2, Level.LOW).drive(2, Level.RELEASED);
    for (int bit = 0; bit < 16; bit++) {
      program.drive(3, (value >> bit & 1) != 0 ? Level.HIGH : Level.LOW).add(new Op.Sample(3));
    }
    return program.build();
  }

  static long pulses(NoisyLink wire) {
    long pulses = wire.pins.edges.stream().filter(edge -> edge.endsWith(":2L")).count();
    wire.pins.edges.clear();
    return pulses;
  }

  /** Runs until this many exchanges have each had at least one corrupted byte. */
  static Tally run(long faultyWanted) throws LinkException {
    NoisyLink wire = new NoisyLink();
    Link link = new Link(wire);
    link.greet(7);
    long before = wire.nanoTime();
    link.run(probe(0));
    long cleanNanos = wire.nanoTime() - before;
    pulses(wire);
    NoisyLink.Noise random = NoisyLink.random(1, 200);
    boolean[] corrupted = {false};
    wire.setNoise(
        (toBridge, frame, position) -> {
          NoisyLink.Fault fault = random.at(toBridge, frame, position);
          corrupted[0] |= fault != NoisyLink.Fault.NONE;
          return fault;
        });
    long exchanges = 0;
    long faulty = 0;
    long wrong = 0;
    long repeated = 0;
    long start = wire.nanoTime();
    while (faulty < faultyWanted) {
      corrupted[0] = false;
      int value = (int) (++exchanges * 40_503) & 0xFFFF;
      int read = link.run(probe(value)).wordsLsbFirst(16)[0];
      long pulses = pulses(wire);
      wrong += read != value || pulses == 0 ? 1 : 0;
      repeated += pulses > 1 ? 1 : 0;
      faulty += corrupted[0] ? 1 : 0;
    }
    long retries = link.counters().retries();
    return new Tally(
        exchanges,
        faulty,
        wrong,
        repeated,
        retries,
        (wire.nanoTime() - start - exchanges * cleanNanos) / retries);
  }

  public static void main(String[] args) throws LinkException {
    Tally tally = run(1_000_000);
    System.out.printf(
        "soak: %d faulty exchanges of %d; %d wrong, %d repeated (target 0 and 0); %d retries of %.2f ms each, simulated%n",
        tally.faulty(),
        tally.exchanges(),
        tally.wrong(),
        tally.repeated(),
        tally.retries(),
        tally.nanosARetry() / 1e6);
    System.exit(tally.wrong() + tally.repeated() == 0 ? 0 : 1);
  }
}
