package dev.segbridge.station.report;

import dev.segbridge.script.JunitXml;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Writes records in one format. */
public interface Report {
  /** The formats that make one file. {@link OpenHtfFiles} makes a folder. */
  List<String> FORMATS = List.of("csv", "json", "junit", "html");

  /** Only the HTML page has a language and a local time. */
  static Report named(String format, Language language, ZoneId zone) {
    return switch (Names.pick(format, FORMATS, "a format")) {
      case "csv" -> CsvReport::write;
      case "json" -> JsonReport::write;
      case "junit" -> Report::junit;
      default -> new HtmlReport(language, zone)::write;
    };
  }

  void write(RecordReader records, RecordFilter filter, Writer out) throws IOException;

  private static void junit(RecordReader records, RecordFilter filter, Writer out)
      throws IOException {
    JunitXml xml = new JunitXml(out);
    records.each(
        filter,
        (unit, first) -> {
          Attempt.Origin origin = unit.origin();
          xml.suite(
              (unit.label().product().isEmpty() ? "" : unit.label().product() + " ")
                  + unit.serial()
                  + " attempt "
                  + unit.attempt()
                  + (origin.simulated() ? " (simulated)" : ""),
              Map.of(
                  "serial",
                  unit.serial(),
                  "product",
                  unit.label().product(),
                  "lot",
                  unit.label().lot(),
                  "sample",
                  unit.sample().text(),
                  "station",
                  origin.station(),
                  "fixture",
                  origin.fixture(),
                  "operator",
                  origin.operator(),
                  "started",
                  unit.started().toString(),
                  "simulated",
                  String.valueOf(origin.simulated())),
              unit.result());
        });
    xml.finish();
  }
}
