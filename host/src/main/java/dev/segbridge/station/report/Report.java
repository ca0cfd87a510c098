package dev.segbridge.station.report;

import dev.segbridge.script.JunitXml;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes records in one format. */
public interface Report {
  List<String> FORMATS = List.of("csv", "json", "junit", "html");

  static Report named(String format) {
    return switch (Names.pick(format, FORMATS, "a format")) {
      case "csv" -> CsvReport::write;
      case "json" -> JsonReport::write;
      case "junit" -> Report::junit;
      default -> HtmlReport::write;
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
              unit.serial()
                  + " attempt "
                  + unit.attempt()
                  + (origin.simulated() ? " (simulated)" : ""),
              Map.of(
                  "serial",
                  unit.serial(),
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
