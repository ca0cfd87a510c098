package dev.segbridge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.decode.CaptureFile;
import dev.segbridge.decode.ChipFinder;
import dev.segbridge.decode.Decoder;
import dev.segbridge.decode.Reading;
import dev.segbridge.decode.Target;
import dev.segbridge.error.InputException;
import dev.segbridge.io.ExcelCsv;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints the transactions or the readings of a capture, then its picture and findings. */
final class DecodeCommand {
  private static final Flag READINGS =
      new Flag("--readings", "", "List each settled picture, instead of the transactions.");
  private static final Flag FORMAT =
      new Flag("--format", "FORMAT", "text, json, or csv for --readings. Default: text.");
  private static final Flag SAMPLE_RATE =
      new Flag(
          "--sample-rate",
          "HZ",
          "The analyser's rate. Default: as the file states, or as its edges show.");
  private static final Flag CHANNELS =
      new Flag(
          Invocation.PINS.name(),
          "WIRE=CHANNEL,...",
          "Which channel is which wire. Default: by their names, or from the waveform.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "decode",
              "FILE",
              "Decode a logic analyser's capture: VCD, .sr, .dsl, CSV, or an SPI or I2C table.",
              List.of(READINGS, FORMAT, CHANNELS, SAMPLE_RATE),
              List.of(
                  "decode capture.vcd --panel weact-clock",
                  "decode capture.sr --readings --format csv",
                  "decode capture.sr --chip tm1628 --pins \"STB=D0,CLK=D1,DIO=D2\"")),
          call -> new DecodeCommand(call).run());

  private final Invocation call;
  private final Console console;
  private final CaptureFile file;
  private final Optional<Panel> panel;
  private final boolean readings;

  private DecodeCommand(Invocation call) {
    this.call = call;
    console = call.console();
    file =
        new CaptureFile(
            UserFiles.path(call.arguments().words(1, 1).get(0)),
            call.arguments().value(SAMPLE_RATE).stream().mapToLong(Units::hertz).findFirst());
    panel = call.namedPanel();
    readings = call.arguments().has(READINGS);
  }

  private int run() {
    String format =
        call.arguments()
            .value(FORMAT)
            .map(typed -> Names.pick(typed, List.of("text", "csv", "json"), "a format of decode"))
            .orElse(call.json() ? "json" : "text");
    if (call.json() && !format.equals("json")) {
      throw new InputException("--json and --format " + format + " disagree. Give only one.");
    }
    try {
      return switch (format) {
        case "json" -> asJson();
        case "csv" -> asCsv();
        default -> asText();
      };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Target target() {
    String pins = String.join(",", call.arguments().values(CHANNELS));
    return panel.isPresent()
        ? ChipFinder.channels(file, panel.get(), pins)
        : ChipFinder.chip(file, pins, call.arguments().values(Invocation.SET));
  }

  private Decoder.Result decode(
      Target target, Consumer<Transaction> onTransaction, Consumer<Reading> onReading) {
    return readings
        ? Decoder.readings(file, target, call.supply(), onReading)
        : Decoder.transactions(file, target, call.supply(), onTransaction);
  }

  private int asText() {
    PrintWriter out = console.out();
    Target target = target();
    target.notes().forEach(out::println);
    Decoder.Result result =
        decode(
            target,
            transaction ->
                out.println(
                    column(transaction.timeNanos())
                        + transaction.meaning()
                        + "  ["
                        + transaction.data()
                        + "]"),
            reading ->
                out.println(
                    column(reading.timeNanos())
                        + ('"' + reading.text() + "\"  " + String.join(" ", reading.lit()))
                            .stripTrailing()));
    ChipModel model = result.model();
    out.println();
    if (!readings) {
      out.println("State: " + model.state());
      out.println("RAM (? was never written): " + model.ram().dump());
      console.picture(result.panel(), model.shown()).forEach(out::println);
      out.println(
          '"' + Lettering.read(result.panel(), model.shown()) + "\"  " + result.panel().name());
    }
    return printFindings(out, result);
  }

  private int printFindings(PrintWriter out, Decoder.Result result) {
    ChipModel model = result.model();
    out.println(
        (model.findings().isEmpty() ? "No findings" : "Findings")
            + (result.timed()
                ? ", allowing for a sample period of " + Units.time(result.samplePeriodNanos())
                : "")
            + ".");
    model.findings().forEach(out::println);
    ChipType chip = result.panel().chip();
    if (exit(model) != Exit.PASSED
        && result.timed()
        && !call.supply().isKnown()
        && chip.limitHertz(Supply.HIGH_5V) > chip.limitHertz(Supply.UNKNOWN)) {
      out.println("These are the limits at 3 V. If the chip runs on 5 V, add --vdd 5.");
    }
    return exit(model);
  }

  private static String column(long nanos) {
    String time = Units.time(nanos);
    return " ".repeat(Math.max(0, 11 - time.length())) + time + "  ";
  }

  /** Standard output holds only the table, so notes and findings go to standard error. */
  private int asCsv() {
    if (!readings) {
      throw new InputException("--format csv lists readings. Add --readings.");
    }
    Target target = target();
    target.notes().forEach(console.err()::println);
    PrintWriter out = new PrintWriter(console.bytes(), false, StandardCharsets.UTF_8);
    try {
      out.print('\uFEFF' + ExcelCsv.row("time_ns", "text", "lit"));
      Decoder.Result result =
          Decoder.readings(
              file,
              target,
              call.supply(),
              reading ->
                  out.print(
                      ExcelCsv.row(
                          reading.timeNanos(), reading.text(), String.join(" ", reading.lit()))));
      if (out.checkError() && Console.outputIsAFile()) {
        console.err().println("Standard output could not be written. Is the disk full?");
        return Exit.FIXTURE_ERROR;
      }
      return result.model().findings().isEmpty()
          ? Exit.PASSED
          : printFindings(console.err(), result);
    } finally {
      out.flush();
    }
  }

  /**
   * An error in the middle of the file ends the list and adds "error", so the output is always one
   * valid object.
   */
  private int asJson() throws IOException {
    Json rest;
    int exit;
    try (JsonGenerator json = Json.generator(console.out())) {
      json.writeStartObject();
      json.writeArrayFieldStart(readings ? "readings" : "transactions");
      try {
        Target target = target();
        Decoder.Result result =
            decode(
                target,
                transaction ->
                    Json.append(
                        json,
                        new Json()
                            .put("time_ns", transaction.timeNanos())
                            .put("data", transaction.data())
                            .put("meaning", transaction.meaning())),
                reading ->
                    Json.append(
                        json,
                        JsonFields.withFields(
                            new Json()
                                .put("time_ns", reading.timeNanos())
                                .put("text", reading.text())
                                .put("lit", reading.lit()),
                            reading.fields())));
        ChipModel model = result.model();
        exit = exit(model);
        rest =
            JsonFields.picture(result.panel(), model, model.shown())
                .put(
                    "never_written",
                    result.panel().chip().pinout().names(model.ram().neverWritten()))
                .put("ram", model.ram().dump())
                .put("sample_period_ns", result.samplePeriodNanos())
                .put("findings", JsonFields.findings(model.findings()))
                .put("chip", result.panel().chip().name())
                .put("channels", result.channels())
                .put("notes", target.notes());
      } catch (InputException bad) {
        console.err().println(bad.getMessage());
        exit = Exit.BAD_INPUT;
        rest = JsonFields.failure(String.valueOf(bad.getMessage()), exit);
      }
      json.writeEndArray();
      rest.writeFields(json);
      json.writeEndObject();
    }
    console.out().println();
    return exit;
  }

  private static int exit(ChipModel model) {
    return model.findings().stream().anyMatch(Finding::error) ? Exit.FAILED : Exit.PASSED;
  }
}
