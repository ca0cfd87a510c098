package dev.segbridge.station.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.segbridge.io.Json;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * A JSON list of records in the shape of OpenHTF's TestRecord. A step is a phase, and its check a
 * measurement.
 */
final class JsonReport {
  private JsonReport() {}

  static void write(RecordReader records, RecordFilter filter, Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.writeStartArray();
      records.each(
          filter,
          (unit, first) -> {
            json.writeRaw('\n');
            Json.append(json, record(unit));
          });
      json.writeEndArray();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.write('\n');
  }

  private static Json record(Attempt unit) {
    return record(unit, metadata(unit), (phase, index) -> {});
  }

  static Json metadata(Attempt unit) {
    Attempt.Origin origin = unit.origin();
    return new Json()
        .put("test_name", origin.scriptName())
        .put("config", new Json())
        .put("record_id", unit.id())
        .put("attempt", unit.attempt())
        .put("simulated", origin.simulated())
        .put("operator", origin.operator())
        .put("fixture", origin.fixture())
        .put("tool_version", origin.toolVersion())
        .put("firmware", unit.firmware())
        .put("script_hash", origin.scriptHash())
        .put("panel", origin.panelName())
        .put("panel_hash", origin.panelHash())
        .put("link", unit.link())
        .put("product", unit.label().product())
        .put("lot", unit.label().lot())
        .put("sample", unit.sample().text());
  }

  /** The record of one attempt. {@code amend} gets each phase with its index, and may change it. */
  static Json record(Attempt unit, Json metadata, ObjIntConsumer<Json> amend) {
    Attempt.Origin origin = unit.origin();
    List<Json> phases = new ArrayList<>();
    long time = unit.started().toEpochMilli();
    for (StepResult step : unit.result().steps()) {
      Json phase = phase(step, phases.size() + 1, time);
      amend.accept(phase, phases.size());
      phases.add(phase);
      time += step.millis();
    }
    Json record =
        new Json()
            .put("dut_id", unit.serial())
            .put("station_id", origin.station())
            .put("start_time_millis", unit.started().toEpochMilli())
            .put("end_time_millis", unit.finished().map(Instant::toEpochMilli).orElse(null))
            .put("outcome", unit.verdict().name())
            .put(
                "outcome_details",
                unit.verdict() == Verdict.PASS
                    ? List.of()
                    : List.of(
                        new Json()
                            .put("code", unit.verdict().name())
                            .put("description", unit.explanation())))
            .put("marginal", false)
            .put("code_info", codeInfo(origin.scriptName()))
            .put("metadata", metadata)
            .put("phases", phases);
    Stream.of("subtests", "branches", "checkpoints", "diagnosers", "diagnoses", "log_records")
        .forEach(unused -> record.put(unused, List.of()));
    return record;
  }

  static boolean isJudged(StepResult step) {
    return step.verdict() == Verdict.FAIL
        || (step.verdict() == Verdict.PASS && !step.judge().isEmpty());
  }

  private static Json phase(StepResult step, int number, long start) {
    Json measurements = new Json();
    if (isJudged(step)) {
      Json value =
          new Json()
              .put("judge", step.judge())
              .put("segments", step.segments())
              .put("causes", step.causes());
      measurements.put(
          "check",
          new Json()
              .put("name", "check")
              .put("outcome", step.verdict().name())
              .put("measured_value", value)
              .put("docstring", step.message()));
    }
    return new Json()
        .put("descriptor_id", number)
        .put("name", step.name())
        .put("codeinfo", codeInfo(step.name()))
        .put("start_time_millis", start)
        .put("end_time_millis", start + step.millis())
        .put(
            "outcome",
            step.verdict() == Verdict.SKIPPED
                ? "SKIP"
                : step.verdict() == Verdict.ABORTED ? "ERROR" : step.verdict().name())
        .put("measurements", measurements)
        .put("options", new Json())
        .put(
            "result",
            new Json()
                .put(
                    "phase_result",
                    step.verdict() == Verdict.SKIPPED
                        ? "SKIP"
                        : step.verdict().isPassOrFail() ? "CONTINUE" : "STOP"))
        .put("diagnosis_results", List.of())
        .put("failure_diagnosis_results", List.of())
        .put("attachments", new Json());
  }

  private static Json codeInfo(String name) {
    return new Json().put("name", name).put("docstring", null).put("sourcecode", "");
  }
}
