package dev.segbridge.station.report;

import static dev.segbridge.io.Markup.escape;

import dev.segbridge.io.Markup;
import dev.segbridge.io.Resources;
import dev.segbridge.io.Version;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a report as one HTML page that needs no other file and runs no script. */
final class HtmlReport {
  private static final int MAX_BARS = 12;

  /**
   * The heat map's colours, from the fewest failures to the most. Each is darker than the one
   * before, so the map also works in greyscale.
   */
  private static final List<String> HEAT =
      List.of("#fdd49e", "#fc9f67", "#ef6548", "#c5211a", "#7f0000");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private HtmlReport() {}

  static void write(RecordReader records, RecordFilter filter, Writer out) throws IOException {
    Summary summary = new Summary();
    records.each(filter, summary);
    VerdictCounts verdicts = summary.verdicts;
    out.write(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>Panel test report</title>\n<style>\n"
            + Resources.text(HtmlReport.class, "report.css")
            + "</style>\n<h1>Panel test report</h1>\n");
    out.write(
        "<p class=\"scope\">"
            + (verdicts.attempts() == 0
                ? "No record matches"
                : TIME.format(summary.first) + " to " + TIME.format(summary.last) + " UTC")
            + filter.from().map(time -> ", only from " + TIME.format(time)).orElse("")
            + filter.until().map(time -> ", only before " + TIME.format(time)).orElse("")
            + filter.station().map(name -> ", station " + escape(name)).orElse("")
            + filter.serial().map(name -> ", serial number " + escape(name)).orElse("")
            + "</p>\n");
    if (summary.simulated > 0) {
      out.write(
          "<p class=\"simulated\">"
              + summary.simulated
              + " of these "
              + verdicts.attempts()
              + " attempts were simulated, and say nothing of real panels.</p>\n");
    }
    out.write(
        "<div class=\"tiles\">"
            + tile(
                verdicts.yieldText(),
                "First-pass yield: "
                    + verdicts.passedFirst()
                    + " of "
                    + Names.count(verdicts.units(), "unit"))
            + tile("" + verdicts.attempts(), "Attempts"));
    for (Verdict verdict : List.of(Verdict.PASS, Verdict.FAIL, Verdict.ERROR, Verdict.ABORTED)) {
      out.write(tile("" + verdicts.count(verdict), verdict.name()));
    }
    out.write(
        "</div>\n<section><h2>Causes of failure (Pareto)</h2>\n"
            + pareto(summary)
            + "</section>\n");
    for (Map.Entry<String, Map<String, Long>> panel : summary.heat.entrySet()) {
      out.write(
          records
              .source(panel.getKey())
              .map(
                  yaml ->
                      heatMap(
                          PanelReader.read(yaml, "the stored panel", "", null), panel.getValue()))
              .orElse(""));
    }
    out.write(
        notPassed(summary)
            + "<footer>A unit counts towards first-pass yield with its first PASS or FAIL; ERROR and ABORTED do not judge it. segbridge "
            + escape(Version.current())
            + "</footer>\n</html>\n");
  }

  private static String tile(String figure, String label) {
    return "<div><b>" + figure + "</b>" + label + "</div>";
  }

  private static String pareto(Summary summary) {
    long total = summary.verdicts.count(Verdict.FAIL);
    if (total == 0) {
      return "<p>No unit failed.</p>";
    }
    Map<String, Long> bars = new LinkedHashMap<>();
    summary.causes.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .forEach(
            cause ->
                bars.merge(
                    bars.size() < MAX_BARS ? cause.getKey() : Summary.OTHER,
                    cause.getValue(),
                    Long::sum));
    StringBuilder table =
        new StringBuilder(
            "<table class=\"pareto\"><tr><th>Cause<th class=\"n\">Failures<th>Share (bar) and running total (mark)<th class=\"n\">Running total\n");
    long running = 0;
    for (Map.Entry<String, Long> bar : bars.entrySet()) {
      running += bar.getValue();
      table.append(
          String.format(
              Locale.ROOT,
              "<tr><td>%s<td class=\"n\">%d<td class=\"bar\"><div><i style=\"width:%.1f%%\"></i><u style=\"left:%.1f%%\"></u></div><td class=\"n\">%.0f %%%n",
              escape(bar.getKey()),
              bar.getValue(),
              100.0 * bar.getValue() / total,
              100.0 * running / total,
              100.0 * running / total));
    }
    return table.append("</table>").toString();
  }

  private static String heatMap(Panel panel, Map<String, Long> counts) {
    long most = counts.values().stream().mapToLong(count -> count).max().orElse(0);
    String svg =
        SvgPicture.draw(
            panel,
            "#f4f6f8",
            (name, cell) -> {
              long count = counts.getOrDefault(name, 0L);
              return new SvgPicture.Paint(
                  count == 0 ? "#cfd6de" : HEAT.get((int) ((count * HEAT.size() - 1) / most)),
                  count > 0,
                  Names.count(count, "failure") + ", " + panel.chip().pinout().name(cell));
            });
    String scale =
        HEAT.stream()
            .map(colour -> "<i style=\"background:" + colour + "\"></i>")
            .collect(Collectors.joining());
    return "<section><h2>Heat map of failures: "
        + escape(panel.name())
        + "</h2>\n"
        + svg
        + "<p class=\"scale\">"
        + (most == 0
            ? "No segment was marked wrong."
            : "Fewest "
                + scale
                + " most ("
                + Names.count(most, "failure")
                + "). Grey segments never failed.")
        + "</p></section>\n";
  }

  private static String notPassed(Summary summary) {
    StringBuilder rows = new StringBuilder();
    for (Attempt unit : summary.notPassed) {
      List<String> cells =
          List.of(
              TIME.format(unit.started()),
              unit.serial(),
              "" + unit.attempt(),
              unit.verdict() + (unit.origin().simulated() ? " (simulated)" : ""),
              unit.origin().station() + ", " + unit.origin().operator(),
              unit.verdict() == Verdict.FAIL && !unit.causes().isEmpty()
                  ? unit.cause()
                  : unit.explanation());
      rows.append(
          cells.stream().map(Markup::escape).collect(Collectors.joining("<td>", "<tr><td>", "\n")));
    }
    return rows.length() == 0
        ? ""
        : "<section><h2>Latest attempts that did not pass</h2>\n<table><tr><th>Time (UTC)<th>Serial number<th>Attempt<th>Verdict<th>Station, operator<th>Why\n"
            + rows
            + "</table></section>\n";
  }
}
