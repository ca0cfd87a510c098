package dev.segbridge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.model.Finding;
import dev.segbridge.chip.model.Transaction;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.decode.Decoder;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Prints the transactions, the picture and the findings of a capture. */
final class DecodeCommand {
  private static final Flag SAMPLE_RATE =
      new Flag(
          "--sample-rate",
          "HZ",
          "The analyser's rate. Default: as the file states, or as its edges show.");
  private static final Flag CHANNELS =
      new Flag(
          Invocation.PINS.name(),
          "WIRE=CHANNEL,...",
          "Which channel is which wire. Default: by their names.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "decode",
              "FILE",
              "Decode a logic analyser's capture: VCD, sigrok .sr or CSV.",
              List.of(CHANNELS, SAMPLE_RATE),
              List.of(
                  "decode capture.vcd --panel weact-clock",
                  "decode capture.sr --chip tm1628 --pins \"STB=D0,CLK=D1,DIO=D2\"")),
          DecodeCommand::run);

  private DecodeCommand() {}

  private static int run(Invocation call) {
    Path file = UserFiles.path(call.arguments().words(1, 1).get(0));
    Panel panel =
        call.namedPanel()
            .orElseThrow(
                () ->
                    new InputException(
                        "Say which chip was captured: --chip CHIP, or --panel NAME|FILE."));
    OptionalLong hertz =
        call.arguments().value(SAMPLE_RATE).stream().mapToLong(Units::hertz).findFirst();
    Function<Consumer<Transaction>, Decoder.Result> decode =
        transactions ->
            Decoder.decode(
                file,
                panel,
                call.supply(),
                String.join(",", call.arguments().values(CHANNELS)),
                hertz,
                transactions);
    try {
      return call.json() ? asJson(call.console(), decode) : asText(call, decode);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static int asText(
      Invocation call, Function<Consumer<Transaction>, Decoder.Result> decode) {
    PrintWriter out = call.console().out();
    Decoder.Result result =
        decode.apply(
            transaction ->
                out.println(
                    column(Units.time(transaction.timeNanos()))
                        + transaction.meaning()
                        + "  ["
                        + transaction.data()
                        + "]"));
    ChipModel model = result.model();
    out.println();
    out.println("State: " + model.state());
    out.println("RAM (? was never written): " + model.ram().dump());
    call.console().picture(result.panel(), model.shown()).forEach(out::println);
    out.println(
        '"' + Lettering.read(result.panel(), model.shown()) + "\"  " + result.panel().name());
    out.println(
        (model.findings().isEmpty() ? "No findings" : "Findings")
            + ", allowing for a sample period of "
            + Units.time(result.samplePeriodNanos())
            + ".");
    model.findings().forEach(out::println);
    ChipType chip = result.panel().chip();
    if (exit(model) != Exit.PASSED
        && !call.supply().isKnown()
        && chip.limitHertz(Supply.HIGH_5V) > chip.limitHertz(Supply.UNKNOWN)) {
      out.println("These are the limits at 3 V. If the chip runs on 5 V, add --vdd 5.");
    }
    return exit(model);
  }

  private static String column(String time) {
    return " ".repeat(Math.max(0, 11 - time.length())) + time + "  ";
  }

  /**
   * An error in the middle of the file ends the list and adds "error", so the output is always one
   * valid object.
   */
  private static int asJson(Console console, Function<Consumer<Transaction>, Decoder.Result> decode)
      throws IOException {
    Json rest;
    int exit;
    try (JsonGenerator json = Json.generator(console.out())) {
      json.writeStartObject();
      json.writeArrayFieldStart("transactions");
      try {
        Decoder.Result result =
            decode.apply(
                transaction ->
                    Json.append(
                        json,
                        new Json()
                            .put("time_ns", transaction.timeNanos())
                            .put("data", transaction.data())
                            .put("meaning", transaction.meaning())));
        ChipModel model = result.model();
        exit = exit(model);
        rest =
            JsonFields.picture(result.panel(), model, model.shown())
                .put(
                    "never_written",
                    result.panel().chip().pinout().names(model.ram().neverWritten()))
                .put("ram", model.ram().dump())
                .put("sample_period_ns", result.samplePeriodNanos())
                .put("findings", JsonFields.findings(model.findings()));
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
