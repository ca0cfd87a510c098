package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.List;

/** Unconnected pins that record each edge as "TIME:PIN" and the first letter of the level. */
final class RecordingPins {
  final List<String> edges = new ArrayList<>();
  final UnconnectedPins loose =
      new UnconnectedPins(
          (pin, level, time) -> edges.add(time + ":" + pin + level.name().charAt(0)));
}
