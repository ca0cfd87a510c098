package dev.segbridge.bridge.usb;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BacklogTest {
  @Test
  void aLongSessionCountsOnlyTheLastWriteAndAFullFifo() {
    Backlog backlog = new Backlog();
    for (int write = 0; write < 100_000; write++) {
      backlog.add(32, 1);
    }
    assertThat(backlog.nanos()).isEqualTo(4096 / 32 + 1);
    backlog.add(10_000, 500);
    backlog.add(3, 1);
    assertThat(backlog.nanos()).isEqualTo(501);
  }
}
