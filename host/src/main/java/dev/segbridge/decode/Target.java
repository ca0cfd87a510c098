package dev.segbridge.decode;

import dev.segbridge.panel.Panel;
import java.util.Arrays;
import java.util.List;

/**
 * What a capture is decoded as.
 *
 * @param channels the channel of each of the chip's wires; -1 for a wire that was not captured
 * @param notes sentences that say what was worked out from the waveform, and how sure that is
 */
public record Target(Panel panel, List<Integer> channels, List<String> notes) {
  static Target of(Panel panel, int[] channels, List<String> notes) {
    return new Target(panel, Arrays.stream(channels).boxed().toList(), notes);
  }
}
