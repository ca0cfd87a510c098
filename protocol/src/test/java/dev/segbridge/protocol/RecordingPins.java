package dev.segbridge.protocol;

import java.util.ArrayList;
import java.util.List;

/** Loose pins, and a list of their edges as "TIME:PIN" and the level's initial. */
final class RecordingPins {
  final List<String> edges = new ArrayList<>();
  final LoosePins loose =
      new LoosePins((pin, level, time) -> edges.add(time + ":" + pin + level.name().charAt(0)));
}
