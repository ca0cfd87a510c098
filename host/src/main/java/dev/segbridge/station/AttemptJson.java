package dev.segbridge.station;

import dev.segbridge.io.Json;
import dev.segbridge.script.StepResult;
import dev.segbridge.station.record.Attempt;

/**
 * An attempt as the JSON object that {@code line --json} prints. Its fields are a public format.
 */
public final class AttemptJson {
  private AttemptJson() {}

  public static Json of(Attempt attempt) {
    Attempt.Origin origin = attempt.origin();
    return new Json()
        .put("verdict", attempt.verdict().name())
        .put("serial", attempt.serial())
        .put("attempt", attempt.attempt())
        .put(
            "fixture",
            Integer.parseInt(origin.fixture().substring(0, origin.fixture().indexOf(' '))))
        .put("simulated", origin.simulated())
        .put("steps", attempt.result().steps().stream().map(StepResult::toJson).toList())
        .put("product", attempt.label().product())
        .put("lot", attempt.label().lot())
        .put("sample", attempt.sample().text())
        .put("operator", origin.operator());
  }
}
