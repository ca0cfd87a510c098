package dev.segbridge.station;

import dev.segbridge.io.Json;
import dev.segbridge.script.StepResult;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.Sample;
import dev.segbridge.station.record.UnitLabel;
import java.time.Instant;

/**
 * The JSON objects that {@code line --json} prints, and that {@code --before} and {@code --after}
 * get. Their fields are a public format.
 */
public final class AttemptJson {
  private AttemptJson() {}

  /** A unit that is about to be tested. */
  public static Json ofUnit(UnitLabel label, Sample sample, Attempt.Origin origin) {
    return withUnit(new Json(), label, sample, origin);
  }

  public static Json of(Attempt attempt) {
    // The fields of release 1.0 keep their order, for scripts that search the text.
    Json json =
        new Json()
            .put("verdict", attempt.verdict().name())
            .put("serial", attempt.serial())
            .put("attempt", attempt.attempt())
            .put("fixture", fixtureNumber(attempt.origin()))
            .put("simulated", attempt.origin().simulated())
            .put("steps", attempt.result().steps().stream().map(StepResult::toJson).toList());
    return withUnit(json, attempt.label(), attempt.sample(), attempt.origin())
        .put("id", attempt.id())
        .put("started", attempt.started().toString())
        .put("finished", attempt.finished().map(Instant::toString).orElse(null));
  }

  private static Json withUnit(Json json, UnitLabel label, Sample sample, Attempt.Origin origin) {
    return json.put("serial", label.serial())
        .put("product", label.product())
        .put("lot", label.lot())
        .put("sample", sample.text())
        .put("station", origin.station())
        .put("fixture", fixtureNumber(origin))
        .put("operator", origin.operator())
        .put("simulated", origin.simulated());
  }

  private static int fixtureNumber(Attempt.Origin origin) {
    return Integer.parseInt(origin.fixture().substring(0, origin.fixture().indexOf(' ')));
  }
}
