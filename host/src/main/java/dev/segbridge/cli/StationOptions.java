package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.station.Rules;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.Sample;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import dev.segbridge.text.Units;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The options of `line` that say what a station tests, and by which rules. */
final class StationOptions {
  private static final int MAX_COUNT = 1_000_000;

  private static final Flag OPERATOR = new Flag("--operator", "NAME", "Who is testing.");
  private static final Flag STATION =
      new Flag("--station", "NAME", "Default: this machine's name.");
  private static final Flag PATTERN =
      new Flag(
          "--serial-pattern",
          "REGEX",
          "What a whole serial number must match, as in \"SN[0-9]{6}\".");

  private static final Flag PRODUCT =
      new Flag("--product", "NAME", "The product, for labels that do not name one.");
  private static final Flag LOT =
      new Flag("--lot", "NAME", "The lot, for labels that do not name one.");
  private static final Flag BADGE =
      new Flag(
          "--badge-pattern",
          "REGEX",
          "What an operator's badge matches. Scanning one changes the operator.");
  private static final Flag STOP_AFTER =
      new Flag("--stop-after", "N", "Stop the line after N FAILs in a row.");
  private static final Flag MAX_ATTEMPTS =
      new Flag("--max-attempts", "N", "Refuse a unit that has been judged N times.");
  private static final Flag FAIL_FAST =
      new Flag("--fail-fast", "", "End a unit's test at its first failure.");
  private static final Flag GOOD_SAMPLE =
      new Flag(
          "--good-sample", "SERIAL", "A unit that each fixture must pass at the start of a shift.");
  private static final Flag BAD_SAMPLE =
      new Flag(
          "--bad-sample", "SERIAL", "A unit that each fixture must fail at the start of a shift.");

  static final List<Flag> FLAGS =
      List.of(
          OPERATOR,
          STATION,
          PATTERN,
          PRODUCT,
          LOT,
          BADGE,
          STOP_AFTER,
          MAX_ATTEMPTS,
          FAIL_FAST,
          GOOD_SAMPLE,
          BAD_SAMPLE);

  private StationOptions() {}

  /** {@code attended} says whether a person can answer for a camera that is not sure. */
  static StationSetup setup(Invocation call, boolean attended) throws InterruptedException {
    Arguments arguments = call.arguments();
    String operator =
        arguments.has(BADGE)
            ? optionalName(arguments, OPERATOR)
            : name(arguments.required(OPERATOR), OPERATOR);
    String station =
        name(arguments.value(STATION).orElseGet(() -> machineName(call.console())), STATION);
    LabelReader labels =
        new LabelReader(
            optionalName(arguments, PRODUCT),
            optionalName(arguments, LOT),
            pattern(arguments, PATTERN));
    Rules rules =
        new Rules(
            count(arguments, STOP_AFTER),
            count(arguments, MAX_ATTEMPTS),
            arguments.has(FAIL_FAST),
            samples(arguments, labels),
            pattern(arguments, BADGE));
    ScriptLoader.requireNamedBridge(call);
    List<BridgeSpec> bridges = call.namedBridges();
    StationSetup.requireDistinct(bridges);
    if (bridges.size() > 1 && arguments.has(Invocation.TRACE)) {
      throw new InputException("--trace follows one bridge. Leave it out, or give one --bridge.");
    }
    StationSetup setup =
        StationSetup.of(
            ScriptLoader.fromFile(call, bridges, attended), station, operator, labels, rules);
    setup.warning().ifPresent(call.warnings()::add);
    return setup;
  }

  private static Map<Sample, String> samples(Arguments arguments, LabelReader labels) {
    Map<Sample, String> samples = new EnumMap<>(Sample.class);
    Map.of(Sample.GOOD, GOOD_SAMPLE, Sample.BAD, BAD_SAMPLE)
        .forEach(
            (sample, flag) ->
                arguments
                    .value(flag)
                    .ifPresent(
                        text ->
                            samples.put(
                                sample,
                                Places.get(
                                    flag.name(),
                                    () -> labels.read(Names.plain(text).strip()).serial()))));
    if (Set.copyOf(samples.values()).size() < samples.size()) {
      throw new InputException(
          "--good-sample and --bad-sample name the same unit. Give two different units.");
    }
    return samples;
  }

  private static OptionalInt count(Arguments arguments, Flag flag) {
    return arguments.value(flag).stream()
        .mapToInt(text -> Units.count(text, 1, MAX_COUNT, flag.name()))
        .findFirst();
  }

  private static String optionalName(Arguments arguments, Flag flag) {
    return arguments.value(flag).map(text -> name(text, flag)).orElse("");
  }

  private static String name(String text, Flag flag) {
    if (text.isBlank() || text.length() > StationSetup.MAX_NAME_LENGTH) {
      throw new InputException(
          flag.name() + " needs a name of 1 to " + StationSetup.MAX_NAME_LENGTH + " characters.");
    }
    return Names.printable(text.strip());
  }

  private static Optional<Pattern> pattern(Arguments arguments, Flag flag) {
    try {
      return arguments.value(flag).map(Pattern::compile);
    } catch (PatternSyntaxException bad) {
      throw new InputException(
          flag.name()
              + ": "
              + bad.getDescription()
              + " near character "
              + (bad.getIndex() + 1)
              + ". Write a regular expression, as in SN[0-9]{6}.",
          bad);
    }
  }

  /** Java's own method asks DNS, which can be slow on a factory's network. */
  private static String machineName(Console console) {
    Path file = Path.of("/etc/hostname");
    return console
        .variable("COMPUTERNAME")
        .or(
            () ->
                Files.isReadable(file)
                    ? UserFiles.read(file).lines().filter(line -> !line.isBlank()).findFirst()
                    : Optional.empty())
        .or(() -> console.variable("HOSTNAME"))
        .orElse("station");
  }
}
