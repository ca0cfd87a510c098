package dev.segbridge.cli;

import dev.segbridge.error.InputException;
import dev.segbridge.io.Json;
import dev.segbridge.io.OutputFile;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.station.record.Postgres;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.station.record.Sync;
import dev.segbridge.station.report.Language;
import dev.segbridge.station.report.OpenHtfFiles;
import dev.segbridge.station.report.Report;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that work on stored records. */
final class RecordCommands {
  /** Stored times are compared as text, which works only for years of four digits. */
  private static final Instant LATEST = Instant.ofEpochSecond(253_402_300_799L);

  private static final String OPENHTF = "openhtf";
  private static final List<String> FORMATS =
      Stream.concat(Report.FORMATS.stream(), Stream.of(OPENHTF)).toList();

  private static final Flag DB =
      new Flag(
          "--db",
          "FILE|URL",
          "An SQLite file. `report` takes several, and also postgresql://USER@HOST/DATABASE.");
  private static final Flag FORMAT =
      new Flag(
          "--format",
          "FORMAT",
          "csv, json, junit, html or openhtf. Default: as --out ends, else csv.");
  private static final Flag OUT =
      new Flag("--out", "FILE", "Write here, and not to standard output. For openhtf, a folder.");
  private static final Flag SINCE =
      new Flag(
          "--since",
          "TIME",
          "From this time on: 2026-03-01, 2026-03-01T08:00 (UTC) or 2026-03-01T08:00+08:00.");
  private static final Flag UNTIL =
      new Flag("--until", "TIME", "Before this time; a bare date includes its whole day.");
  private static final Flag STATION = new Flag("--station", "NAME", "Only this station.");
  private static final Flag SERIAL = new Flag("--serial", "SERIAL", "Only this serial number.");
  private static final Flag PRODUCT = new Flag("--product", "NAME", "Only this product.");
  private static final Flag LOT = new Flag("--lot", "NAME", "Only this lot.");
  private static final Flag LANGUAGE =
      new Flag(
          "--language", "en|zh", "The language of the HTML page. Default: that of your system.");
  private static final Flag TO =
      new Flag(
          "--to",
          "URL",
          "postgresql://USER@HOST/DATABASE. The password comes from SEGBRIDGE_DB_PASSWORD.");

  static final Command REPORT =
      new Command(
          new Syntax(
              "report",
              "--db FILE|URL",
              "Export the line's records as CSV, JSON, JUnit XML, HTML or OpenHTF records.",
              List.of(DB, FORMAT, OUT, SINCE, UNTIL, STATION, SERIAL, PRODUCT, LOT, LANGUAGE),
              List.of(
                  "report --db results.db --format html --out report.html",
                  "report --db results.db --since 2026-03-01")),
          RecordCommands::report);

  static final Command SYNC =
      new Command(
          new Syntax(
              "sync",
              "--db FILE --to URL",
              "Copy a station's records to PostgreSQL, exactly once.",
              List.of(DB, TO),
              List.of("sync --db results.db --to postgresql://line@db.example/factory")),
          RecordCommands::sync);

  private RecordCommands() {}

  static Path localFile(String name) {
    if (Postgres.isAddress(name)) {
      throw new InputException(
          "Here --db is the station's own SQLite file. Give the server with --sync, or to `sync` with --to.");
    }
    return UserFiles.path(name);
  }

  private static int report(Invocation call) {
    Arguments arguments = call.arguments();
    arguments.words(0, 0);
    String format =
        Names.pick(
            arguments
                .value(FORMAT)
                .orElseGet(() -> call.json() ? "json" : formatOf(arguments.value(OUT).orElse(""))),
            FORMATS,
            "a format");
    Language language =
        arguments
            .value(LANGUAGE)
            .map(Language::named)
            .orElseGet(() -> Language.ofUser(call.console().environment()));
    RecordFilter filter = filter(arguments);
    if (format.equals(OPENHTF)) {
      return writeFolder(call, filter);
    }
    Report report = Report.named(format, language, ZoneId.systemDefault());
    Optional<Path> file = call.output(OUT);
    file.ifPresent(path -> requireNoPartOfADatabase(arguments, path));
    try (RecordReader records = open(call);
        OutputFile out =
            file.isPresent()
                ? OutputFile.create(file.get())
                : OutputFile.around(call.console().bytes())) {
      report.write(records, filter, out.writer());
      out.commit();
    } catch (IOException failure) {
      if (file.isPresent() || Console.outputIsAFile()) {
        throw UserFiles.lost(file.orElse(Path.of("standard output")), failure);
      }
    }
    return Exit.PASSED;
  }

  private static int writeFolder(Invocation call, RecordFilter filter) {
    Path folder =
        UserFiles.path(
            call.arguments()
                .value(OUT)
                .orElseThrow(
                    () ->
                        new InputException(
                            "--format openhtf writes one file for each attempt. Name their folder with --out FOLDER.")));
    requireNoPartOfADatabase(call.arguments(), folder);
    try (RecordReader records = open(call)) {
      long written = OpenHtfFiles.write(records, filter, folder);
      call.console()
          .print(
              call.json()
                  ? new Json().put("written", written).toString()
                  : "Wrote " + Names.count(written, "record") + " to " + folder + ".");
    } catch (IOException failure) {
      throw UserFiles.lost(folder, failure);
    }
    return Exit.PASSED;
  }

  private static RecordReader open(Invocation call) {
    call.arguments().required(DB);
    return RecordReader.open(call.arguments().values(DB), call.console().environment());
  }

  /** SQLite keeps the latest records in a file beside the database. */
  private static void requireNoPartOfADatabase(Arguments arguments, Path out) {
    for (String database : arguments.values(DB)) {
      if (Stream.of("", "-wal", "-shm", "-journal", ".lock")
          .anyMatch(ending -> UserFiles.areSame(database + ending, out))) {
        throw new InputException(
            "--out: " + out + " belongs to the database " + database + ". Choose another name.");
      }
    }
  }

  private static RecordFilter filter(Arguments arguments) {
    RecordFilter filter =
        new RecordFilter(
            arguments.value(SINCE).map(text -> time(text, false)),
            arguments.value(UNTIL).map(text -> time(text, true)),
            arguments.value(STATION),
            arguments.value(SERIAL),
            arguments.value(PRODUCT),
            arguments.value(LOT));
    if (filter.from().isPresent()
        && filter.until().filter(end -> !end.isAfter(filter.from().get())).isPresent()) {
      throw new InputException("--since is not before --until, so nothing could match. Swap them.");
    }
    return filter;
  }

  private static String formatOf(String file) {
    return switch (file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "html", "htm" -> "html";
      case "json" -> "json";
      case "xml" -> "junit";
      case "xlsx", "xls", "ods", "pdf" ->
          throw new InputException(
              "--out: no report has the format of "
                  + Names.quote(file)
                  + ". End the name in .csv, which Excel opens, or in .html, .json or .xml.");
      default -> "csv";
    };
  }

  private static Instant time(String text, boolean endOfDay) {
    String iso =
        Names.plain(text).strip().toUpperCase(Locale.ROOT).replace(' ', 'T').replace('/', '-');
    try {
      Instant time =
          iso.contains("T")
              ? OffsetDateTime.parse(iso.matches(".*T.*[Z+-].*") ? iso : iso + "Z").toInstant()
              : LocalDate.parse(iso)
                  .plusDays(endOfDay ? 1 : 0)
                  .atStartOfDay(ZoneOffset.UTC)
                  .toInstant();
      return time.isAfter(LATEST) ? LATEST : time;
    } catch (DateTimeException bad) {
      throw new InputException(
          Names.quote(text)
              + " is not a time. Write it as 2026-03-01, 2026-03-01T08:00 (UTC) or 2026-03-01T08:00+08:00.",
          bad);
    }
  }

  private static int sync(Invocation call) {
    Arguments arguments = call.arguments();
    arguments.words(0, 0);
    Postgres server = Postgres.at(arguments.required(TO), call.console().environment());
    long copied = Sync.once(localFile(arguments.required(DB)), server);
    call.console()
        .print(
            call.json()
                ? new Json().put("copied", copied).toString()
                : "Copied " + Names.count(copied, "record") + " to " + server + ".");
    return Exit.PASSED;
  }
}
