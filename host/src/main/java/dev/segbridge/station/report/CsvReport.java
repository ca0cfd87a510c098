package dev.segbridge.station.report;

import dev.segbridge.io.ExcelCsv;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes one row per attempt, for Excel: UTF-8 with a byte-order mark, CRLF, and text that Excel
 * does not convert.
 */
final class CsvReport {

  private CsvReport() {}

  static void write(RecordReader records, RecordFilter filter, Writer out) throws IOException {
    Map<String, Function<Attempt, Object>> columns = new LinkedHashMap<>();
    columns.put("serial", Attempt::serial);
    columns.put("attempt", Attempt::attempt);
    columns.put("verdict", Attempt::verdict);
    columns.put("simulated", unit -> unit.origin().simulated() ? "simulated" : "");
    columns.put("started_utc", Attempt::started);
    columns.put("finished_utc", unit -> unit.finished().map(Instant::toString).orElse(""));
    columns.put("station", unit -> unit.origin().station());
    columns.put("fixture", unit -> unit.origin().fixture());
    columns.put("operator", unit -> unit.origin().operator());
    columns.put("cause", Attempt::cause);
    columns.put("segments", unit -> String.join(" ", unit.segments()));
    columns.put("message", Attempt::explanation);
    columns.put("script", unit -> unit.origin().scriptName());
    columns.put("script_hash", unit -> unit.origin().scriptHash());
    columns.put("panel", unit -> unit.origin().panelName());
    columns.put("panel_hash", unit -> unit.origin().panelHash());
    columns.put("tool_version", unit -> "segbridge " + unit.origin().toolVersion());
    columns.put("firmware", Attempt::firmware);
    LinkCounters.ZERO
        .byName()
        .keySet()
        .forEach(counter -> columns.put(counter, unit -> unit.link().getOrDefault(counter, 0L)));
    columns.put("product", unit -> unit.label().product());
    columns.put("lot", unit -> unit.label().lot());
    columns.put("sample", unit -> unit.sample().text());
    out.write('\uFEFF');
    CSVFormat.EXCEL.printRecord(out, columns.keySet().toArray());
    records.each(
        filter,
        (unit, first) ->
            CSVFormat.EXCEL.printRecord(
                out,
                columns.values().stream()
                    .map(column -> ExcelCsv.escaped(column.apply(unit)))
                    .toArray()));
  }
}
