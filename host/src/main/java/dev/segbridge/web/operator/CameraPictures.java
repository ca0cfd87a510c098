package dev.segbridge.web.operator;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.error.InputException;
import dev.segbridge.inspect.StepEvidence;
import dev.segbridge.io.Json;
import dev.segbridge.station.Station;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.web.Response;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The live picture and the photo of a verdict. They are not part of the page's state, because that
 * is sent whole at each change.
 */
final class CameraPictures {
  /** However many pages are open, a camera is asked for its newest frame only this often. */
  private static final long LIVE_NANOS = 200_000_000;

  private record Taken(long nanos, Response response) {}

  private final Station station;
  private final Map<Integer, Taken> live = new HashMap<>();

  CameraPictures(Station station) {
    this.station = station;
  }

  /** It passes on the camera's own JPEG, and takes no frame away from the inspection. */
  synchronized Response live(int fixture) {
    requireFixture(fixture);
    Taken last = live.get(fixture);
    if (last == null || System.nanoTime() - last.nanos() >= LIVE_NANOS) {
      last = new Taken(System.nanoTime(), picture(newestFrame(fixture)));
      live.put(fixture, last);
    }
    return last.response();
  }

  private Optional<String> newestFrame(int fixture) {
    try {
      return station
          .latestFrame(fixture)
          .map(frame -> Base64.getEncoder().encodeToString(frame.jpeg()));
    } catch (CameraException broken) {
      return Optional.empty();
    }
  }

  /** It has no picture unless the attempt with this id is still the fixture's last. */
  Response photo(int fixture, String id) {
    requireFixture(fixture);
    return picture(
        station
            .status()
            .fixtures()
            .get(fixture - 1)
            .finished()
            .filter(attempt -> attempt.id().equals(id))
            .flatMap(Attempt::evidence)
            .flatMap(StepEvidence::encodedPhoto));
  }

  private void requireFixture(int fixture) {
    if (fixture < 1 || fixture > station.setup().fixtures().size()) {
      throw new InputException("There is no fixture " + fixture + ".");
    }
  }

  private static Response picture(Optional<String> jpeg) {
    return Response.json(
        new Json().put("picture", jpeg.map(data -> "data:image/jpeg;base64," + data).orElse("")));
  }
}
