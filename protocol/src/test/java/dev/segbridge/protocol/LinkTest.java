package dev.segbridge.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.protocol.NoisyLink.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinkTest {
  private final NoisyLink wire = new NoisyLink();
  private final Link link = new Link(wire);

  private void runsOnce(Link on, int value) throws LinkException {
    assertThat(on.run(Soak.probe(value)).wordsLsbFirst(16)).containsExactly(value);
    assertThat(Soak.pulses(wire)).isEqualTo(1);
  }

  private void failsWith(LinkException.Cause cause) {
    assertThatThrownBy(() -> link.run(Soak.probe(1)))
        .isInstanceOfSatisfying(
            LinkException.class, failure -> assertThat(failure.kind()).isEqualTo(cause));
  }

  /** With several hundred runs, the sequence number also wraps around more than once. */
  @ParameterizedTest
  @EnumSource(Fault.class)
  void anyFaultAtAnyPositionMovesThePinsOnce(Fault fault) throws LinkException {
    link.greet(1);
    for (int where = 0; where < 2 * 64; where++) {
      boolean inRequest = where < 64;
      int spot = where % 64;
      wire.setNoise(
          (toBridge, frame, position) ->
              toBridge == inRequest && frame == 0 && position == spot ? fault : Fault.NONE);
      for (int run = 0; run < 3; run++) {
        runsOnce(link, 1000 * run + where);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void helloSurvivesAnyFault(Fault fault) throws LinkException {
    for (int where = 0; where < 2 * 42; where++) {
      int spot = where;
      wire.setNoise(
          (toBridge, frame, position) ->
              toBridge == (spot < 42) && frame == 0 && position == spot % 42 ? fault : Fault.NONE);
      link.greet(where + 1);
      runsOnce(link, where);
    }
  }

  @Test
  void aNewHostOnTheOldSequenceNumberGetsNoOldReply() throws LinkException {
    link.greet(0x100);
    wire.setNoise((toBridge, frame, position) -> toBridge ? Fault.NONE : Fault.ECHO);
    runsOnce(link, 111);
    Link next = new Link(wire);
    assertThat(next.greet(0x200).bootId()).as("no reset in between").isEqualTo(0x100);
    runsOnce(next, 222);
  }

  @Test
  void aResetIsReportedAndNothingRunsUntilANewHello() throws LinkException {
    link.greet(1);
    wire.resetBridge();
    failsWith(LinkException.Cause.RESET);
    assertThat(Soak.pulses(wire)).isZero();
    assertThatThrownBy(() -> link.run(Soak.probe(1))).isInstanceOf(IllegalStateException.class);
    assertThat(link.greet(2).bootId()).isEqualTo(2);
    runsOnce(link, 5);
  }

  @Test
  void aBridgeThatFallsSilentIsGivenUpWithinTwoSimulatedSeconds() throws LinkException {
    link.greet(1);
    long before = wire.nanoTime();
    wire.setNoise((toBridge, frame, position) -> toBridge ? Fault.NONE : Fault.DROP);
    failsWith(LinkException.Cause.SILENT);
    assertThat(wire.nanoTime() - before).isLessThan(1_500_000_000L);
    assertThat(Soak.pulses(wire)).isEqualTo(1);
    assertThat(link.counters().timeouts()).isEqualTo(link.counters().retries() + 1);
  }

  @Test
  void aLinkThatCorruptsEveryFrameIsGivenUp() throws LinkException {
    link.greet(1);
    wire.setNoise(
        (toBridge, frame, position) -> toBridge && position == 5 ? Fault.FLIP : Fault.NONE);
    failsWith(LinkException.Cause.GARBLED);
    assertThat(Soak.pulses(wire)).isZero();
  }

  @Test
  void oneBadByteInTwoHundredCostsLittle() throws LinkException {
    Soak.Tally tally = Soak.run(3_000);
    assertThat(tally.wrong() + tally.repeated()).isZero();
    assertThat(tally.nanosARetry()).isLessThan(5_000_000);
  }

  @Test
  void fullFramesGetThroughTheSameNoise() throws LinkException {
    link.greet(1);
    wire.setNoise(NoisyLink.random(2, 200));
    List<Op> ops = new ArrayList<>(Collections.nCopies(238, new Op.Wait(100)));
    ops.addAll(List.of(new Op.Drive(2, Level.LOW), new Op.Drive(2, Level.HIGH)));
    for (int run = 0; run < 300; run++) {
      link.run(new PinProgram(List.of(ops)));
      assertThat(Soak.pulses(wire)).isEqualTo(1);
    }
  }

  /** An FT232R holds short replies for up to 16 ms. */
  @Test
  void anAdaptersLatencyTimerCausesNoRetry() throws LinkException {
    wire.tickNanos = 16_000_000;
    link.greet(1);
    Random random = new Random(1);
    for (int run = 0; run < 1000; run++) {
      wire.idle(random.nextInt(50_000_000));
      runsOnce(link, run);
    }
    assertThat(link.counters().retries()).isZero();
  }
}
