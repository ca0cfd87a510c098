package dev.segbridge.diagnose;

import dev.segbridge.bridge.FramedBridge;
import dev.segbridge.bridge.serial.SerialConnection;
import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.SimTransport;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.BootloaderGuard;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.protocol.Level;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.protocol.Pins;
import dev.segbridge.protocol.Transport;
import dev.segbridge.protocol.UnconnectedPins;
import dev.segbridge.session.BridgeSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks a bridge's replies against the specification. Nothing may be connected to its pins. */
public final class SelfTest {
  public static final String PREPARATION =
      "Disconnect the panel, and everything else, from D2 to D7: the test drives those pins. Only the USB cable stays.";

  private static final long REPLY_NANOS = 1_000_000_000;
  private static final long SILENCE_NANOS = 50_000_000;
  private static final int LONG_WAIT_MILLIS = 500;
  private static final int SETTLE_NANOS = 200_000;

  public enum Outcome {
    PASS,
    FAIL,
    /** The case needs a reset, or limits that this bridge does not have. */
    UNCHECKED
  }

  public record Result(String name, Outcome outcome, String detail) {}

  private final Transport transport;
  private final FramedBridge bridge;

  private SelfTest(String name, Transport transport) {
    this.transport = transport;
    this.bridge = new FramedBridge(name, transport, () -> {});
  }

  /** Reports each result as it comes, and returns what the bridge says of itself. */
  public static BridgeInfo run(BridgeSpec spec, Consumer<Result> results) {
    return withTransport(spec, transport -> run(spec.text(), transport, results));
  }

  /**
   * Runs only the vectors that hold no pin operation, so a chip may stay connected. Vectors that a
   * bridge must refuse are left out too, because faulty firmware might run them.
   */
  static BridgeInfo runWithoutPins(BridgeSpec spec, Consumer<Result> results) {
    return withTransport(spec, transport -> runWithoutPins(spec.text(), transport, results));
  }

  static BridgeInfo runWithoutPins(String name, Transport transport, Consumer<Result> results) {
    SelfTest test = new SelfTest(name, transport);
    try {
      test.drain();
      for (ConformanceVectors.Case vector : ConformanceVectors.load()) {
        if (vector.exchanges().stream().allMatch(ConformanceVectors.Exchange::holdsNoOperation)) {
          results.accept(test.check(vector));
        }
      }
    } catch (IOException gone) {
      throw new BridgeException(name + ": " + gone.getMessage() + ". Check the cable.", gone);
    }
    return test.bridge.info();
  }

  private static BridgeInfo withTransport(BridgeSpec spec, Function<Transport, BridgeInfo> test) {
    if (spec.simulated()) {
      return test.apply(new SimTransport(new UnconnectedPins((pin, level, time) -> {})));
    }
    try (SerialConnection line = SerialKind.openConnection(spec.argument())) {
      return test.apply(line);
    }
  }

  static BridgeInfo run(String name, Transport transport, Consumer<Result> results) {
    SelfTest test = new SelfTest(name, transport);
    Result pins = resultOf("the pins are free and separate", test.checkPins());
    results.accept(pins);
    // The vectors drive pins high, which is not safe while something holds one low.
    if (pins.outcome() == Outcome.PASS) {
      // The simulator's link takes no time, so it has no clock to compare a wait with.
      if (transport.byteNanos() > 0) {
        results.accept(resultOf("a long wait is not cut short", test.checkWait()));
      }
      try {
        test.drain();
        for (ConformanceVectors.Case vector : ConformanceVectors.load()) {
          results.accept(test.check(vector));
        }
      } catch (IOException gone) {
        throw new BridgeException(name + ": " + gone.getMessage() + ". Check the cable.", gone);
      }
    }
    return test.bridge.info();
  }

  private static Result resultOf(String name, Optional<String> fault) {
    return new Result(name, fault.isEmpty() ? Outcome.PASS : Outcome.FAIL, fault.orElse(""));
  }

  /** The link can only add time, so a wait that ends early is the board's fault. */
  private Optional<String> checkWait() {
    long start = transport.nanoTime();
    bridge.run(new PinProgram.Builder().hold(LONG_WAIT_MILLIS * 1_000_000).build());
    long millis = (transport.nanoTime() - start) / 1_000_000;
    // A ceramic resonator may run 1 % fast.
    return millis >= LONG_WAIT_MILLIS * 99 / 100
        ? Optional.empty()
        : Optional.of(
            "a wait of "
                + LONG_WAIT_MILLIS
                + " ms took "
                + millis
                + " ms, so pulses are too short. A clone such as the LGT8F328P does that. Use an ATmega328P at 16 MHz");
  }

  private Optional<String> checkPins() {
    List<Integer> pins =
        IntStream.range(0, Pins.COUNT).filter(bridge.info()::hasPin).boxed().toList();
    if (!pins.containsAll(List.of(2, 3, 4, 5))) {
      return Optional.of("the firmware must offer at least D2 to D5");
    }
    List<Integer> idle = lowPins(pins, -1);
    if (!idle.isEmpty()) {
      return Optional.of(
          "D" + idle.get(0) + " reads low when it is released. Disconnect what is on it");
    }
    for (int pin : pins) {
      List<Integer> low = lowPins(pins, pin);
      if (!low.remove(Integer.valueOf(pin))) {
        return Optional.of(
            "D" + pin + " stays high when it is driven low. Disconnect what is on it");
      }
      if (!low.isEmpty()) {
        return Optional.of(
            "D" + low.get(0) + " follows D" + pin + ". Remove the wire or short between them");
      }
    }
    return Optional.empty();
  }

  /** The pins that read low while one is driven low, and the others are released. */
  private List<Integer> lowPins(List<Integer> pins, int driven) {
    PinProgram.Builder program = new PinProgram.Builder();
    pins.forEach(pin -> program.drive(pin, pin == driven ? Level.LOW : Level.RELEASED));
    program.hold(SETTLE_NANOS);
    pins.forEach(pin -> program.add(new Op.Sample(pin)));
    pins.forEach(pin -> program.drive(pin, Level.RELEASED));
    Bits samples = bridge.run(program.build());
    List<Integer> low = new ArrayList<>(pins);
    low.removeIf(pin -> samples.get(pins.indexOf(pin)));
    return low;
  }

  private Result check(ConformanceVectors.Case vector) throws IOException {
    if (vector.needsReset() || !vector.appliesTo(bridge.info())) {
      return new Result(
          vector.name(), Outcome.UNCHECKED, "needs: " + String.join(", ", vector.conditions()));
    }
    for (ConformanceVectors.Exchange exchange : vector.exchanges()) {
      Optional<String> fault = exchange.judge(exchange(transport, exchange));
      if (fault.isPresent()) {
        drain();
        return resultOf(vector.name(), fault);
      }
    }
    return resultOf(vector.name(), Optional.empty());
  }

  private void drain() throws IOException {
    collect(transport, SILENCE_NANOS, Integer.MAX_VALUE);
  }

  /**
   * Sends a vector's request once. Returns the reply frame, or the bytes that arrived before the
   * timeout.
   */
  public static byte[] exchange(Transport transport, ConformanceVectors.Exchange exchange)
      throws IOException {
    byte[] request = exchange.request().bytes();
    transport.write(BootloaderGuard.pad(request, transport));
    return collect(transport, exchange.reply().length() == 0 ? SILENCE_NANOS : REPLY_NANOS, 2);
  }

  private static byte[] collect(Transport transport, long timeoutNanos, int zerosWanted)
      throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    long deadline = transport.nanoTime() + timeoutNanos;
    for (int zeros = 0; zeros < zerosWanted && deadline - transport.nanoTime() > 0; ) {
      for (byte next : transport.read(deadline - transport.nanoTime())) {
        received.write(next);
        zeros += next == 0 ? 1 : 0;
      }
    }
    return received.toByteArray();
  }
}
