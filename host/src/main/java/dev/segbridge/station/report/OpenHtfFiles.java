package dev.segbridge.station.report;

import dev.segbridge.error.InputException;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.io.Json;
import dev.segbridge.io.OutputFile;
import dev.segbridge.io.UserFiles;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import dev.segbridge.session.ProtectedFiles;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * Writes each attempt to a file of its own, as OpenHTF's OutputToJSON writes a TestRecord. The
 * fields are those of TestRecord and PhaseRecord in openhtf/core/test_record.py.
 */
public final class OpenHtfFiles {
  private static final Pattern UNSAFE = Pattern.compile("^-|[^A-Za-z0-9-]");
  private static final int MAX_SERIAL_IN_NAME = 40;
  private static final String ABANDONED = String.valueOf(Prompter.abandoned().getMessage());

  private OpenHtfFiles() {}

  /** Makes the folder if it is missing, and returns the number of files written. */
  public static long write(RecordReader records, RecordFilter filter, Path folder)
      throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          folder + " is a file, and OpenHTF records need a folder. Choose another name.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw UserFiles.cannot("write", folder, failure);
    }
    AtomicLong written = new AtomicLong();
    records.each(
        filter,
        (unit, first) -> {
          Path file = folder.resolve(fileName(unit));
          if (ProtectedFiles.isDatabase(file)) {
            throw new InputException(file + " is a database. Choose another folder.");
          }
          try (OutputFile out = OutputFile.create(file)) {
            out.writer().write(record(unit, records) + "\n");
            out.commit();
          }
          written.incrementAndGet();
        });
    return written.get();
  }

  /**
   * The record's id makes the name unique, also where letter case is ignored. It also keeps a
   * serial number such as CON from naming a Windows device.
   */
  private static String fileName(Attempt unit) {
    String serial = UNSAFE.matcher(unit.serial()).replaceAll("_");
    return serial.substring(0, Math.min(serial.length(), MAX_SERIAL_IN_NAME))
        + "_"
        + UNSAFE.matcher(unit.id()).replaceAll("_")
        + ".json";
  }

  private static Json record(Attempt unit, RecordReader records) {
    String product = unit.label().product();
    Json metadata =
        JsonReport.metadata(unit)
            .put("part_number", product.isEmpty() ? unit.origin().panelName() : product)
            .put("finished", unit.finished().isPresent());
    long lastStepEnd =
        unit.started().toEpochMilli()
            + unit.result().steps().stream().mapToLong(StepResult::millis).sum();
    Json record =
        JsonReport.record(
                unit,
                metadata,
                (phase, index) ->
                    completePhase(
                        unit.result().steps().get(index),
                        phase.put("attachments", inline(records.attachments(unit, index)))))
            .put("end_time_millis", unit.finished().map(Instant::toEpochMilli).orElse(lastStepEnd));
    if (unit.verdict() == Verdict.ERROR && unit.explanation().endsWith(ABANDONED)) {
      record
          .put("outcome", "ABORTED")
          .put(
              "outcome_details",
              List.of(new Json().put("code", "ABORTED").put("description", unit.explanation())));
    }
    return record;
  }

  /** A measurement without dimensions holds one plain value, so each fact is a measurement. */
  private static void completePhase(StepResult step, Json phase) {
    Json measurements = new Json();
    if (JsonReport.isJudged(step)) {
      measurements.put(
          "check",
          measurement("check", step.verdict(), step.verdict() == Verdict.PASS)
              .put(
                  "docstring",
                  step.message().isEmpty() ? "Judged by: " + step.judge() : step.message()));
    }
    if (!step.segments().isEmpty()) {
      measurements.put(
          "segments", measurement("segments", step.verdict(), String.join(" ", step.segments())));
    }
    if (!step.causes().isEmpty()) {
      measurements.put(
          "causes", measurement("causes", step.verdict(), String.join(" or ", step.causes())));
    }
    phase
        .put("measurements", measurements)
        .put("subtest_name", null)
        .put("marginal", false)
        .put("diagnosers", List.of());
  }

  private static Map<String, Json> inline(List<Attachment> attachments) {
    Map<String, Json> byName = new LinkedHashMap<>();
    for (Attachment attachment : attachments) {
      String name = attachment.name();
      while (byName.containsKey(name)) {
        name = (byName.size() + 1) + "-" + name;
      }
      byte[] data = attachment.content().bytes();
      byName.put(
          name,
          new Json()
              .put("mimetype", attachment.mediaType())
              .put("sha1", sha1(data))
              .put("data", Base64.getEncoder().encodeToString(data)));
    }
    return byName;
  }

  private static String sha1(byte[] data) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(data));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java has SHA-1", missing);
    }
  }

  private static Json measurement(String name, Verdict verdict, Object value) {
    return new Json()
        .put("name", name)
        .put("outcome", verdict == Verdict.PASS ? "PASS" : "FAIL")
        .put("measured_value", value);
  }
}
