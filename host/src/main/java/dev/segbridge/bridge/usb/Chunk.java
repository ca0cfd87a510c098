package dev.segbridge.bridge.usb;

import dev.segbridge.protocol.Payload;
import java.util.List;

/**
 * One bulk OUT transfer, whose reply must be read before the next is sent.
 *
 * @param sampledPins for each byte of the reply, the pin that it was asked for
 * @param nanos how long the commands take to run
 */
public record Chunk(Payload commands, List<Integer> sampledPins, long nanos) {

  public void addSamples(byte[] reply, List<Boolean> samples) {
    for (int i = 0; i < sampledPins.size(); i++) {
      samples.add((reply[i] >> sampledPins.get(i) & 1) != 0);
    }
  }
}
